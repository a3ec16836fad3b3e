import type { JsonIndex } from '../../../core/json/json-index';
import type { Finder } from '../../../core/search/find-matches';
import { cutBatch, type RowBatch } from '../../../core/search/row-batch';
import type { SearchQuery } from '../../../core/search/search-query';
import { DisposableWorker } from './disposable-worker';
import { watchRegex } from './regex-watchdog';

/** A megabyte takes an ordinary pattern a few milliseconds. */
const PATIENCE_MS_A_MEGABYTE = 100;

/** Nothing can interrupt a regular expression, so it runs in a worker that is ended if it runs away. */
export function regexFinder(index: JsonIndex, query: SearchQuery, signal: AbortSignal): Finder {
  const worker = new DisposableWorker<RowBatch, Uint32Array>('regex-worker.js');
  signal.addEventListener('abort', () => worker.dispose());
  return async (from, to, matches) => {
    const batch = cutBatch(index, from, to, query);
    const watchdog = watchRegex(worker, (batch.bytes.length / 1e6) * PATIENCE_MS_A_MEGABYTE);
    try {
      const spots = await worker.run(batch, [batch.bytes.buffer, batch.offsets.buffer, batch.tags.buffer]);
      for (const spot of spots) matches.add(from * 2 + spot);
    } finally {
      clearTimeout(watchdog);
    }
  };
}
