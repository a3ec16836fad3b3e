import { MB } from '../support/bench';
import { loadTimes } from '../support/load-times';
import { formatMemory, memoryUse } from '../support/memory';
import { formatTime } from '../support/report';

export const about = 'What ten times the input costs in time and memory';

export async function measure(bench) {
  for (const shape of bench.shapes('records')) {
    for (const bytes of bench.sizes(100 * MB)) {
      const tenth = Math.round(bytes / 10);
      const label = `Growth, ${bench.label(shape, bytes)} / a tenth of it`;
      for (const [name, read, format] of [
        ['time', async (size) => (await loadTimes(bench, bench.ours, shape, size)).whole, formatTime],
        ['memory', async (size) => (await memoryUse(bench, bench.ours, shape, size)).settled, formatMemory],
      ]) {
        const [large, small] = [await read(bytes), await read(tenth)];
        bench.report.target(
          `${label}: ${name}`,
          large / small,
          { atMost: 11 },
          `${format(large)}; ${format(small)}`,
        );
      }
    }
  }
}
