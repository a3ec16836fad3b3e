import { MB } from '../support/bench';
import { parseTime } from '../support/parse-times';
import { formatTime } from '../support/report';

export const about = 'The scanner alone, against JSON.parse and json-bigint';

export async function measure(bench) {
  for (const shape of bench.shapes('records')) {
    for (const bytes of bench.sizes(100 * MB)) {
      const scanner = await parseTime(bench, 'scanner', shape, bytes);
      const native = await parseTime(bench, 'JSON.parse', shape, bytes);
      await parseTime(bench, 'json-bigint', shape, bytes);
      bench.report.target(
        `Scanner, ${bench.label(shape, bytes)}: JSON.parse / ours`,
        native / scanner,
        { atLeast: 3 },
        `${formatTime(scanner)}; ${formatTime(native)}`,
      );
    }
  }
}
