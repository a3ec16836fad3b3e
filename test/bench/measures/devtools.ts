import { expect } from 'chai';
import { callSource } from '../../../scripts/browser/tab';
import { openDevtools } from '../../browser/devtools/open-panel';
import { eventually } from '../../browser/support/eventually';
import { launchExtension } from '../../browser/support/extension';
import { MB } from '../support/bench';
import { formatTime, median } from '../support/report';
import { timeResend } from './resend';

export const about = 'The DevTools panel: 5,000 calls, and a selected body against a resent one';

const CALLS = 5000;
const AT_ONCE = 10;

function watchTasks() {
  const tasks = (globalThis.longTasks = []);
  const collect = (list) => tasks.push(...list.getEntries().map(({ duration }) => duration));
  new PerformanceObserver(collect).observe({ type: 'longtask' });
}

async function callMany(url, count, atOnce) {
  const lane = async () => {
    while (count-- > 0) await (await fetch(`${url}?left=${count}`)).text();
  };
  await Promise.all(Array.from({ length: atOnce }, lane));
}

async function timeSelection() {
  const start = performance.now();
  document.querySelector('[role=option]').click();
  while (document.querySelectorAll('[role=treeitem]').length <= 5)
    await new Promise((resolve) => setTimeout(resolve, 5));
  return performance.now() - start;
}

export async function measure(bench) {
  const { context, open, view } = await launchExtension();
  try {
    const app = await open(`${bench.api.origin}/app`, { waitUntil: 'networkidle' });
    const panel = await (await openDevtools(context, app)).showPanel();
    const clear = () => panel.getByRole('button', { name: 'Clear' }).click();

    const [selected, resent] = [[], []];
    while (selected.length < bench.runs(5)) {
      await clear();
      await app.evaluate(callSource(callMany, bench.url('records', MB), 1, 1));
      await panel.getByRole('option').filter({ hasText: ' MB' }).waitFor();
      await app.waitForTimeout(200);
      selected.push(await panel.evaluate(callSource(timeSelection)));
      const { page, viewer } = await view(bench.api.serve('[0,1,2]'));
      await viewer.locator('[role=tree][aria-busy=false]').waitFor();
      resent.push(
        (
          await page
            .frames()
            .at(-1)
            .evaluate(callSource(timeResend, bench.url('records', MB)))
        ).rows,
      );
      await page.close();
    }
    const times = [selected, resent].map(median);
    const label = 'DevTools, first rows of 1 MB: selected / resent';
    bench.report.target(label, times[0] / times[1], { atMost: 1.5 }, times.map(formatTime).join('; '));

    await clear();
    await panel.evaluate(callSource(watchTasks));
    await app.evaluate(callSource(callMany, `${bench.api.origin}/sample`, CALLS, AT_ONCE));
    // A locator would search the panel all the while, on the thread that is watched.
    const count = () => panel.evaluate(`document.querySelector('.call-count').textContent`);
    await eventually(async () => expect(await count()).to.equal('5,000 calls'), 60_000);
    const tasks = await panel.evaluate('longTasks');
    const basis = tasks.length > 0 ? `longest ${formatTime(Math.max(...tasks))}` : '';
    bench.report.target(
      'DevTools, 5,000 calls: tasks over 50 ms',
      tasks.length,
      { atMost: 0, unit: '' },
      basis,
    );
  } finally {
    await context.close();
  }
}
