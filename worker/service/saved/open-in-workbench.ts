import type { RequestDraft } from '../../../core/http/request';
import type { StoredExchange } from '../../../core/saved/history';
import { openBeside } from '../messaging/open-beside';
import type { Sender } from '../messaging/sender-role';
import { keepDraft } from './read-for-page';

/** Opens a workbench tab with a request in its editor. Nothing is sent. */
export async function openInWorkbench(
  sender: Sender,
  request: RequestDraft,
  handedOver?: StoredExchange,
): Promise<void> {
  const id = crypto.randomUUID();
  const step = { request, checks: [], captures: [] };
  await keepDraft(sender, { id, openedAt: Date.now(), step, edited: false, handedOver });
  await openBeside(sender, `workbench.html#draft=${id}`);
}
