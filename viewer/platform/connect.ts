import type { Calls, Channel, Client, EventMessage, Reply } from '../../core/messages/channel';
import { createClient } from '../../core/messages/channel';
import { isExtensionAlive } from './extension';

const UPDATED = 'Verbatim JSON was updated or switched off. Reload this page to go on.';
const TOO_LARGE =
  'This is too large to store: the browser carries at most 64 MB at once. Remove a file or shorten the body.';
const STOPPED = 'The browser stopped the extension before it answered. Try again.';
const LARGEST_MESSAGE_BYTES = 64 << 20;

/** The service worker was stopped during a call. The next call starts it again. */
export class ServiceStopped extends Error {}

/** A channel's calls, answered by the service worker. Inputs and outputs travel as JSON. */
export function connect<Table extends Calls<Table>>(channel: Channel<Table, unknown>): Client<Table> {
  return createClient(channel, async (message) => {
    if (!isExtensionAlive()) throw new Error(UPDATED);
    try {
      return await chrome.runtime.sendMessage<unknown, Reply | undefined>(message);
    } catch (error) {
      // The service worker's own errors come as replies, so the message or its answer was lost on the way.
      if (new Blob([JSON.stringify(message)]).size > LARGEST_MESSAGE_BYTES)
        throw new Error(TOO_LARGE, { cause: error });
      if (!isExtensionAlive()) throw new Error(UPDATED, { cause: error });
      throw new ServiceStopped(STOPPED, { cause: error });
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
