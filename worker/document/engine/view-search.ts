import type { ByteBuffer } from '../../../core/json/byte-buffer';
import { findInText, type TextPiece } from '../../../core/raw/find-in-text';
import { TextSearch, type PieceFinder } from '../../../core/raw/text-search';
import { patternOf, type SearchProgress, type SearchQuery } from '../../../core/search/search-query';
import { DisposableWorker } from './disposable-worker';
import { watchRegex } from './regex-watchdog';

const ADVANCE_MS = 25;

function guardedFinder(until: AbortSignal): PieceFinder {
  const worker = new DisposableWorker<TextPiece, number[]>('text-regex-worker.js');
  until.addEventListener('abort', () => worker.dispose());
  return (piece) => {
    const bytes = piece.bytes.slice();
    const watchdog = watchRegex(worker);
    return worker.run({ ...piece, bytes }, [bytes.buffer]).finally(() => clearTimeout(watchdog));
  };
}

/** A regular expression runs in a worker of its own, which ends with `until` or when it runs away. */
export function searchText(text: ByteBuffer, query: SearchQuery, until: AbortSignal): TextSearch {
  // A bad pattern is refused before a worker is started for it.
  patternOf(query);
  return new TextSearch(text, query, query.isRegex ? guardedFinder(until) : findInText);
}

/** Searches on for a moment. */
export async function advance(search: TextSearch | undefined): Promise<SearchProgress> {
  if (!search) return { count: 0, isCaughtUp: true };
  const until = performance.now() + ADVANCE_MS;
  do await search.step();
  while (!search.isCaughtUp && performance.now() < until);
  return { count: search.count, isCaughtUp: search.isCaughtUp };
}
