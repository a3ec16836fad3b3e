import type { Draft } from '../../../core/saved/draft';
import { callLibrary } from '../saved/library-client';
import { beginReading, readHistoryEntry } from '../saved/read-library';
import { claimDraft, releaseDraft } from './draft-claims';
import { RequestTab } from './request-tab';
import { RequestPane } from './request-pane';

/** The page before a reload can hold its locks a moment longer. A duplicated page holds them for good. */
const RELOAD_PATIENCE_MS = 1000;
/** A draft this young may be on its way to a page that is still opening. */
const HAND_OVER_MS = 60_000;

async function restore(draft: Draft, isOwn: boolean): Promise<RequestTab | undefined> {
  const isWanted = isOwn || draft.edited;
  if (!isWanted && Date.now() - draft.openedAt < HAND_OVER_MS) return undefined;
  if (!(await claimDraft(draft.id, isOwn ? RELOAD_PATIENCE_MS : 0))) return undefined;
  if (isWanted)
    return new RequestTab(
      draft,
      RequestPane,
      draft.historyId ? await readHistoryEntry(draft.historyId) : draft.handedOver,
    );
  await callLibrary((library) => library.deleteDraft(draft.id)).finally(() => releaseDraft(draft.id));
  return undefined;
}

/**
 * The drafts that a page had open. A new page also takes over the edits that closed pages left behind, and
 * deletes their other drafts. A reloaded page does not: what looks left behind may belong to one reloading too.
 */
export async function restoreDrafts(ownIds: readonly string[], isNewPage: boolean): Promise<RequestTab[]> {
  const stored = await (await beginReading()).objectStore('drafts').getAll();
  const drafts = stored.filter(({ id, container }) => !container && (isNewPage || ownIds.includes(id)));
  const rank = ({ id, openedAt }: Draft): number => (ownIds.includes(id) ? ownIds.indexOf(id) : openedAt);
  drafts.sort((one, other) => rank(one) - rank(other));
  const tabs = await Promise.all(drafts.map((draft) => restore(draft, ownIds.includes(draft.id))));
  return tabs.filter((tab) => tab !== undefined);
}
