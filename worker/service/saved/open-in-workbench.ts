import type { RequestDraft } from '../../../core/http/request';
import type { StoredExchange } from '../../../core/saved/history';
import { write } from '../storage/database';

/** Opens a workbench tab with a request in its editor. Nothing is sent. */
export async function openInWorkbench(request: RequestDraft, handedOver?: StoredExchange): Promise<void> {
  const id = crypto.randomUUID();
  const step = { request, checks: [], captures: [] };
  await write((transaction) =>
    transaction.objectStore('drafts').put({ id, openedAt: Date.now(), step, edited: false, handedOver }),
  );
  await chrome.tabs.create({ url: `workbench.html#draft=${id}` });
}
