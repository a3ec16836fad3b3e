import type { JsonIndex } from '../../core/json/json-index';
import type { Finder } from '../../core/search/find-matches';
import { cutBatch, type RowBatch } from '../../core/search/row-batch';
import type { SearchQuery } from '../../core/search/search-query';
import { DisposableWorker } from './disposable-worker';

/** A megabyte takes an ordinary pattern a few milliseconds. */
const PATIENCE_MS = 3000;
const PATIENCE_MS_A_MEGABYTE = 100;
const RUNAWAY = 'This regular expression takes too long, so the search was stopped. Try a simpler pattern.';

/** Nothing can interrupt a regular expression, so it runs in a worker that is ended if it runs away. */
export function regexFinder(index: JsonIndex, query: SearchQuery, signal: AbortSignal): Finder {
  const worker = new DisposableWorker<RowBatch, Uint32Array>('regex-worker.js');
  signal.addEventListener('abort', () => worker.dispose());
  return async (from, to, matches) => {
    const batch = cutBatch(index, from, to, query);
    const patience = PATIENCE_MS + (batch.bytes.length / 1e6) * PATIENCE_MS_A_MEGABYTE;
    const watchdog = setTimeout(() => worker.dispose(new Error(RUNAWAY)), patience);
    try {
      const spots = await worker.run(batch, [batch.bytes.buffer, batch.offsets.buffer, batch.tags.buffer]);
      for (const spot of spots) matches.add(from * 2 + spot);
    } finally {
      clearTimeout(watchdog);
    }
  };
}
