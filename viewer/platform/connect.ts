import type { Calls, Channel, Client, EventMessage, Reply } from '../../core/messages/channel';
import { createClient } from '../../core/messages/channel';

const UPDATED = 'Verbatim JSON was updated or switched off. Reload this page to go on.';
const TOO_LARGE =
  'This is too large to store: the browser carries at most 64 MB at once. Remove a file or shorten the body.';

/** A channel's calls, answered by the service worker. Inputs and outputs travel as JSON. */
export function connect<Table extends Calls<Table>>(channel: Channel<Table, unknown>): Client<Table> {
  return createClient(channel, async (message) => {
    if (!chrome.runtime?.id) throw new Error(UPDATED);
    try {
      return await chrome.runtime.sendMessage<unknown, Reply | undefined>(message);
    } catch (error) {
      throw /exceeded maximum/.test(String(error)) ? new Error(TOO_LARGE, { cause: error }) : error;
    }
  });
}

/** Hears what the service worker announces on a channel, until the returned function is called. */
export function subscribe<Event>(channel: Channel<unknown, Event>, hear: (event: Event) => void): () => void {
  const listener = (message: EventMessage<Event>, sender: chrome.runtime.MessageSender): undefined => {
    const fromServiceWorker = !sender.tab && 'event' in message;
    if (fromServiceWorker && message.channel === channel.name) hear(message.event);
  };
  chrome.runtime.onMessage.addListener(listener);
  return () => chrome.runtime.onMessage.removeListener(listener);
}
