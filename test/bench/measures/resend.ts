import { evaluate } from '../../../scripts/browser/tab';
import { bareWorkerTime } from '../support/bare-worker';
import { KB, MB } from '../support/bench';
import { formatTime, median } from '../support/report';

export const about =
  'From pressing Send to first rows and to the whole document, against a page and a bare worker';

/** Runs in the viewer of a page that is a list of three. */
export async function timeResend(url) {
  const until = async (find) => {
    while (!find()) await new Promise((resolve) => setTimeout(resolve, 5));
    return find();
  };
  document.getElementById('resend-with-edits').click();
  const field = await until(() => document.querySelector('[aria-label=URL]'));
  field.value = url;
  field.dispatchEvent(new Event('input'));
  await new Promise((resolve) => setTimeout(resolve, 200));

  const start = performance.now();
  field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  await until(() => document.querySelectorAll('[role=treeitem]').length > 5);
  const rows = performance.now() - start;
  await until(() => document.querySelector('[role=tree][aria-busy=false]'));
  return { rows, whole: performance.now() - start };
}

export async function measure(bench) {
  for (const bytes of bench.sizes(10 * KB, 100 * MB)) {
    const runs = await bench.withBrowser(bench.ours, async ({ load }) => {
      const times = [];
      for (let run = 0; run < bench.runs(3); run++) {
        const opened = await load(bench.url('records', bytes));
        await opened.tab.close();
        const { tab } = await load(bench.api.serve('[0,1,2]'));
        times.push({
          opened: opened.whole,
          ...(await evaluate(tab.viewer(), timeResend, bench.url('records', bytes))),
        });
        await tab.close();
      }
      return times;
    });
    const [rows, whole, opened] = ['rows', 'whole', 'opened'].map((key) =>
      median(runs.map((run) => run[key])),
    );
    bench.report.target(
      `Resend, ${bench.label('records', bytes)}: whole / opened as a page`,
      whole / opened,
      { atMost: 1.5 },
      `first rows ${formatTime(rows)}, whole ${formatTime(whole)}; ${formatTime(opened)}`,
    );
    if (bytes < 10 * MB) continue;
    const floor = await bareWorkerTime(bench, bytes, runs.length, { url: () => bench.url('records', bytes) });
    bench.report.target(
      `Resend, ${bench.label('records', bytes)}: indexed / floor`,
      whole / floor,
      { atMost: 1.4 },
      [whole, floor].map(formatTime).join('; '),
    );
  }
}
