import { MB } from '../support/bench';
import { parseTime } from '../support/parse-times';
import { formatTime, median } from '../support/report';
import { viewerInput } from '../support/viewer-input';

export const about = 'Opening a table and sorting it by 64-bit ids and by text, against JSON.parse';

const hasCells = () => Boolean(document.querySelector('[role=gridcell]'));
const isSortedBy = (name) => document.querySelector('[aria-sort]')?.textContent === name;

export async function measure(bench) {
  for (const bytes of bench.sizes(100 * MB)) {
    const timeOnce = () =>
      bench.withBrowser(bench.ours, async ({ load }) => {
        const input = viewerInput((await load(bench.url('records', bytes))).tab);
        const time = async (selector, text, isDone) => {
          const start = performance.now();
          await input.click(selector, text);
          await input.until(isDone, text);
          return performance.now() - start;
        };
        return {
          open: await time('[role=tab]', 'Table', hasCells),
          'sort by id': await time('[role=columnheader]', 'id', isSortedBy),
          'sort by title': await time('[role=columnheader]', 'title', isSortedBy),
          // No two are the same, and all start alike.
          'sort by url': await time('[role=columnheader]', 'url', isSortedBy),
        };
      });
    const runs = [];
    while (runs.length < bench.runs(3)) runs.push(await timeOnce());
    const times = Object.fromEntries(
      Object.keys(runs[0]).map((action) => [action, median(runs.map((run) => run[action]))]),
    );
    const parse = await parseTime(bench, 'JSON.parse', 'records', bytes);
    const label = `Table, ${bench.label('records', bytes)}`;
    const { open, ...sorts } = times;
    bench.report.figure(`${label}: open`, `${formatTime(open)} (${(open / parse).toFixed(2)} × JSON.parse)`);
    for (const [action, time] of Object.entries(sorts))
      bench.report.target(
        `${label}: ${action} / JSON.parse`,
        time / parse,
        { atMost: 1 },
        [time, parse].map(formatTime).join('; '),
      );
  }
}
