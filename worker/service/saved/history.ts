import { HISTORY_LIMITS, overflowOf, summarize, type HistoryEntry } from '../../../core/saved/history';
import type { Writing } from '../storage/database';

export async function deleteHistory(transaction: Writing, id: string): Promise<void> {
  await Promise.all([
    transaction.objectStore('history').delete(id),
    transaction.objectStore('summaries').delete(id),
  ]);
}

export async function clearHistory(transaction: Writing): Promise<void> {
  await Promise.all([
    transaction.objectStore('history').clear(),
    transaction.objectStore('summaries').clear(),
  ]);
}

function withinBodyLimit(entry: HistoryEntry): HistoryEntry {
  const tooLarge = entry.body && entry.body.size > HISTORY_LIMITS.bodyBytes;
  return tooLarge ? { id: entry.id, exchange: entry.exchange } : entry;
}

/** Adds entries, then drops the oldest of all until history is within its limits. */
export async function putHistory(transaction: Writing, entries: readonly HistoryEntry[]): Promise<void> {
  const history = transaction.objectStore('history');
  const summaries = transaction.objectStore('summaries');
  await Promise.all(
    entries.map(withinBodyLimit).flatMap((entry) => [history.put(entry), summaries.put(summarize(entry))]),
  );
  await Promise.all(overflowOf(await summaries.getAll()).map(({ id }) => deleteHistory(transaction, id)));
}
