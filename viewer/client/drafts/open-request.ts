import { createRequest, type RequestDraft } from '../../../core/http/request';
import type { Draft } from '../../../core/saved/draft';
import type { StoredExchange } from '../../../core/saved/history';
import { readStep } from '../saved/read-library';
import { activateSubject, browseTo, openTab } from '../tabs/open-tabs';
import { RequestTab } from './request-tab';
import { RequestPane } from './request-pane';

export function createRequestTab(
  request: RequestDraft,
  more: Partial<Draft> = {},
  shown?: StoredExchange,
): RequestTab {
  const step = { request, checks: [], captures: [] };
  const tab = new RequestTab(
    { id: crypto.randomUUID(), openedAt: Date.now(), step, edited: false, ...more },
    RequestPane,
    shown,
  );
  // A blank request is not worth keeping until it is edited.
  if (request.url || more.saved) tab.autosave.save();
  return tab;
}

export function openNewRequest(): void {
  openTab(createRequestTab(createRequest()));
}

export async function openSavedRequest(id: string): Promise<void> {
  const stored = await readStep(id);
  if (activateSubject(id)) return;
  if (!stored) throw new Error('That request no longer exists. It may have been deleted in another tab.');
  const { step, revision } = stored;
  browseTo(createRequestTab(step.request, { step, saved: { id, revision } }));
}
