import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { evaluate } from '../../../scripts/browser/tab';
import { eventually } from '../../browser/support/eventually';
import { bareWorkerTime, dropFile } from '../support/bare-worker';
import { MB } from '../support/bench';
import { formatTime, median } from '../support/report';

export const about = 'From dropping a file until it is indexed, against a bare worker that keeps its bytes';

/** Runs in the workbench, before the drop. */
function timeNextDrop() {
  let start;
  addEventListener('drop', () => (start = performance.now()), { capture: true });
  globalThis.indexed = new Promise((resolve, reject) => {
    new MutationObserver(() => {
      const alert = document.querySelector('[role=alert]');
      if (alert) reject(new Error(alert.textContent));
      if (document.querySelector('[role=tree][aria-busy=false]')) resolve(performance.now() - start);
    }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
  });
}

function indexedTime(bench, file, runs) {
  return bench.withBrowser(bench.ours, async ({ open, origin }) => {
    const times = [];
    while (times.length < runs) {
      const tab = await open(`${origin}/workbench.html`);
      await eventually(() => evaluate(tab.session, () => document.querySelector('[role=tab]').id));
      await evaluate(tab.session, timeNextDrop);
      await dropFile(tab, file);
      times.push(await evaluate(tab.session, () => globalThis.indexed));
      await tab.close();
    }
    return median(times);
  });
}

export async function measure(bench) {
  const folder = await mkdtemp(path.join(tmpdir(), 'verbatim-json-'));
  const file = path.join(folder, 'records.json');
  const runs = bench.runs(3);
  try {
    for (const bytes of bench.sizes(500 * MB)) {
      await writeFile(file, bench.document('records', bytes), { flush: true });
      const floor = await bareWorkerTime(bench, bytes, runs, { file });
      const ours = await indexedTime(bench, file, runs);
      bench.report.target(
        `A file, ${bench.label('records', bytes)}: indexed / floor`,
        ours / floor,
        { atMost: 1.2 },
        [ours, floor].map(formatTime).join('; '),
      );
    }
  } finally {
    await rm(folder, { recursive: true });
  }
}
