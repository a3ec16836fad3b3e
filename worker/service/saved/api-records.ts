import { ONLY } from '../../../core/saved/database';
import { API_BASELINE, API_SCHEMAS } from '../../../core/saved/stored-api';
import { write, type Writing } from '../storage/database';
import { createRecordStore } from '../storage/record-store';

/** Deletes the records of descriptions that no collection, request or draft names any more. */
export async function sweepApiRecords(transaction: Writing): Promise<void> {
  const records = transaction.objectStore('records');
  const kinds = [API_SCHEMAS.kind, API_BASELINE.kind];
  const keys = (await Promise.all(kinds.map((kind) => records.index('kind').getAllKeys(kind)))).flat();
  const outline = (await transaction.objectStore('outline').get(ONLY)) ?? [];
  const unowned = keys.filter(([, id]) => !outline.some(({ api }) => api?.id === id));
  if (unowned.length === 0) return;
  const holders = await Promise.all([
    transaction.objectStore('steps').getAll(),
    transaction.objectStore('drafts').getAll(),
  ]);
  const checked = new Set(holders.flat().map(({ step }) => step.operation?.apiId));
  const unused = unowned.filter(([kind, id]) => kind !== API_SCHEMAS.kind || !checked.has(id));
  await Promise.all(unused.map((key) => records.delete(key)));
}

export function startApiRecords(): void {
  createRecordStore(API_SCHEMAS);
  createRecordStore(API_BASELINE);
  // Not when a collection is deleted, since that can be undone.
  chrome.runtime.onStartup.addListener(() => void write(sweepApiRecords).catch(() => undefined));
}
