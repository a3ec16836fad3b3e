import { MB } from '../support/bench';
import { loadTimes } from '../support/load-times';

export const about = 'First rows and indexing for the other shapes of document';

export async function measure(bench) {
  for (const shape of bench.shapes('pretty', 'numbers', 'strings', 'deep', 'lines'))
    for (const bytes of bench.sizes(100 * MB)) await loadTimes(bench, bench.ours, shape, bytes, 1);
}
