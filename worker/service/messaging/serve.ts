import { describeError } from '../../../core/describe-error';
import type {
  Calls,
  CallMessage,
  Channel,
  EventMessage,
  Handlers,
  Reply,
} from '../../../core/messages/channel';
import { dispatch, isCallMessage } from '../../../core/messages/channel';
import { platform } from '../platform/current';
import { replyInPrivate } from './private-calls';
import { roleOf, type Role, type Sender } from './sender-role';

interface Service {
  roles: readonly Role[];
  handlers: object;
}

const services = new Map<string, Service>();

/** Answers a channel's calls, but only for senders in one of the given roles. */
export function serve<Table extends Calls<Table>>(
  channel: Channel<Table, unknown>,
  roles: readonly Role[],
  handlers: Handlers<Table, Sender>,
): void {
  services.set(channel.name, { roles, handlers });
}

/** Tells every open extension page. Frames hear it before they are trusted, so an event carries no secret. */
export function announce<Event>(channel: Channel<unknown, Event>, event: Event): void {
  const message: EventMessage<Event> = { channel: channel.name, event };
  // It rejects when no page is open to hear it.
  chrome.runtime.sendMessage(message).catch(() => undefined);
}

async function answer(service: Service, message: CallMessage, sender: Sender): Promise<Reply> {
  const role = await roleOf(sender);
  if (!role || !service.roles.includes(role))
    return { ok: false, error: 'This page may not make that call.' };
  const compartment = await platform.compartmentOf(sender);
  const limited = compartment?.isPrivate ? replyInPrivate(message) : undefined;
  return limited ?? dispatch(service.handlers, { ...sender, compartment }, message);
}

export function listenForCalls(): void {
  chrome.runtime.onMessage.addListener((message: unknown, sender, reply: (reply: Reply) => void) => {
    if (!isCallMessage(message)) return false;
    const service = services.get(message.channel);
    if (!service) return false;
    answer(service, message, sender)
      .then(reply)
      // An answer over the browser's 64 MiB throws, and the caller would wait for ever.
      .catch((error: unknown) => reply({ ok: false, error: describeError(error) }));
    return true;
  });
}
