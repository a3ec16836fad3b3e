// What a private window may ask of a background that it shares with normal windows.
import { captureChannel } from '../../../core/messages/capture';
import type { CallMessage, Channel, Reply } from '../../../core/messages/channel';
import { keepingChannel } from '../../../core/messages/keeping';
import { pageDraftChannel } from '../../../core/messages/navigation';
import { hostChannel } from '../../../core/messages/page';
import { recentQueryChannel } from '../../../core/messages/query';
import { rulesChannel } from '../../../core/messages/rules';
import { libraryChannel } from '../../../core/messages/saved';
import { settingsChannel } from '../../../core/messages/settings';

const REFUSED = 'A private window stores nothing. Do this in a normal window.';

interface Limits<Call = string> {
  /** They store nothing that outlasts the tab. */
  allowed: readonly Call[];
  /** They store what the user did not ask to, and are answered with `null`. */
  skipped?: readonly Call[];
}

const limit = <Table>(
  channel: Channel<Table, unknown>,
  limits: Limits<keyof Table & string>,
): [string, Limits] => [channel.name, limits];

/** Each channel that stores anything. A call that it does not name is refused. */
const LIMITS = new Map([
  limit(libraryChannel, {
    allowed: ['prepare', 'environments', 'destinations', 'openInWorkbench', 'inspectBackup'],
    skipped: ['record', 'saveDraft', 'deleteDraft'],
  }),
  limit(pageDraftChannel, { allowed: [], skipped: ['read', 'write'] }),
  limit(recentQueryChannel, { allowed: ['list'], skipped: ['add'] }),
  limit(keepingChannel, { allowed: ['controls', 'keepControls'], skipped: ['swapLoad'] }),
  limit(hostChannel, { allowed: ['preparePrinting', 'openOffscreen'], skipped: ['keepPlace'] }),
  limit(settingsChannel, { allowed: ['check'] }),
  limit(rulesChannel, { allowed: ['state'] }),
  limit(captureChannel, { allowed: ['recordings', 'calls', 'read'] }),
]);

/** The reply to a private window's call, unless the call may go ahead. */
export function replyInPrivate({ channel, call }: CallMessage): Reply | undefined {
  const limits = LIMITS.get(channel);
  if (!limits || limits.allowed.includes(call)) return undefined;
  return limits.skipped?.includes(call) ? { ok: true, value: null } : { ok: false, error: REFUSED };
}
