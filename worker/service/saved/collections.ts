import {
  mapRequests,
  renewIds,
  requestsIn,
  stepOf,
  type BranchSettings,
  type Collection,
  type Entry,
} from '../../../core/saved/collection';
import { ONLY } from '../../../core/saved/database';
import { keepStoredSecrets } from '../../../core/saved/merge-variables';
import type { Outline, OutlineEntry, Place } from '../../../core/saved/outline';
import { idsIn, insertEntry, linkTo, locate, mustLocate } from '../../../core/saved/outline';
import type { StepSave } from '../../../core/messages/saved';
import type { Writing } from '../storage/database';

export async function changeOutline<Result>(
  transaction: Writing,
  change: (outline: Outline) => Result | Promise<Result>,
): Promise<Result> {
  const store = transaction.objectStore('outline');
  const outline = (await store.get(ONLY)) ?? [];
  const result = await change(outline);
  await store.put(outline, ONLY);
  return result;
}

async function putSteps(transaction: Writing, entry: Entry, revision: string): Promise<void> {
  const steps = transaction.objectStore('steps');
  await Promise.all(
    requestsIn(entry).map((saved) => steps.put({ id: saved.id, revision, step: stepOf(saved) })),
  );
}

async function deleteSteps(transaction: Writing, entry: OutlineEntry): Promise<void> {
  const steps = transaction.objectStore('steps');
  await Promise.all(requestsIn(entry).map(({ id }) => steps.delete(id)));
}

/** An id names one entry in the whole library, whatever a file or an undone deletion brings. */
function avoidTakenIds(outline: Outline, entry: Entry): void {
  const taken = new Set(idsIn(outline));
  renewIds(entry, (id) => taken.size === taken.add(id).size);
}

export function insert(transaction: Writing, entry: Entry, place: Place, revision: string): Promise<void> {
  return changeOutline(transaction, async (outline) => {
    if (locate(outline, entry.id)) return;
    avoidTakenIds(outline, entry);
    insertEntry(outline, mapRequests(entry, linkTo), place);
    await putSteps(transaction, entry, revision);
  });
}

export function remove(transaction: Writing, id: string): Promise<void> {
  return changeOutline(transaction, async (outline) => {
    const found = locate(outline, id);
    if (!found) return;
    found.siblings.splice(found.at, 1);
    await deleteSteps(transaction, found.entry);
  });
}

/** Adds collections. Each takes the place of the stored one with its id, if there is one. */
export function putCollections(transaction: Writing, collections: readonly Collection[]): Promise<void> {
  return changeOutline(transaction, async (outline) => {
    for (const stored of outline) {
      if (!collections.some(({ id }) => id === stored.id)) continue;
      await deleteSteps(transaction, stored);
      stored.items = [];
    }
    for (const collection of collections) {
      const at = outline.findIndex(({ id }) => id === collection.id);
      const [replaced] = at < 0 ? [] : outline.splice(at, 1);
      if (replaced) await deleteSteps(transaction, replaced);
      avoidTakenIds(outline, collection);
      const variables = keepStoredSecrets(collection.variables, replaced?.variables ?? []);
      outline.splice(at < 0 ? outline.length : at, 0, { ...mapRequests(collection, linkTo), variables });
      await putSteps(transaction, collection, crypto.randomUUID());
    }
  });
}

export function saveSettings(transaction: Writing, id: string, changes: BranchSettings): Promise<void> {
  return changeOutline(transaction, (outline) => void Object.assign(mustLocate(outline, id).entry, changes));
}

export function allowScripts(transaction: Writing, collectionId: string, allowed: boolean): Promise<void> {
  return changeOutline(transaction, (outline) => {
    const { entry } = mustLocate(outline, collectionId);
    if (entry.kind === 'collection') entry.scriptsAllowed = allowed;
  });
}

export function saveStep(
  transaction: Writing,
  { id, step, revision, replaces }: StepSave,
): Promise<'saved' | 'changed' | 'deleted'> {
  return changeOutline(transaction, async (outline) => {
    const steps = transaction.objectStore('steps');
    const stored = await steps.get(id);
    const found = locate(outline, id);
    if (!stored || found?.entry.kind !== 'request') return 'deleted';
    if (replaces !== undefined && stored.revision !== replaces && stored.revision !== revision)
      return 'changed';
    found.siblings[found.at] = linkTo({ ...found.entry, request: step.request });
    await steps.put({ id, revision, step });
    return 'saved';
  });
}
