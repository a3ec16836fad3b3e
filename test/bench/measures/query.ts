import { evaluate } from '../../../scripts/browser/tab';
import { MB } from '../support/bench';
import { parseTime } from '../support/parse-times';
import { formatTime, median } from '../support/report';
import { viewerInput } from '../support/viewer-input';

export const about = 'From typing a JSONPath filter to its results on screen, against JSON.parse';

/** Each run takes the next status, so that no result can be reused. A fifth of the records has each. */
const STATUSES = ['paid', 'packed', 'shipped'];

/** Runs in the viewer, before the query is typed. The time includes the pause that waits for more typing. */
function timeNextQuery() {
  let start;
  globalThis.queryRun = undefined;
  addEventListener('input', (event) => (start = event.timeStamp), { capture: true, once: true });
  const observer = new MutationObserver(() => {
    const count = document.querySelector('[aria-label=Results] strong')?.textContent.replace(/\D/g, '');
    if (!count || document.querySelector('[role=tree] .json-key')) return;
    if (!document.querySelector('[role=tree] .json-number')) return;
    globalThis.queryRun = { time: performance.now() - start, count: Number(count) };
    observer.disconnect();
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
}

function queryTime(bench, bytes) {
  return bench.withBrowser(bench.ours, async ({ load }) => {
    const { tab } = await load(bench.url('records', bytes));
    const input = viewerInput(tab);
    const records = JSON.parse(bench.document('records', bytes));
    const times = [];
    while (times.length < bench.runs(3)) {
      const status = STATUSES[times.length % STATUSES.length];
      await input.fill('Query', ' ');
      await input.until(() => !document.querySelector('[aria-label=Results]'));
      await evaluate(tab.viewer(), timeNextQuery);
      await input.fill('Query', `$[?@.status == '${status}'].id`);
      await input.until(() => globalThis.queryRun !== undefined);
      const { time, count } = await evaluate(tab.viewer(), () => globalThis.queryRun);
      const expected = records.filter((record) => record.status === status).length;
      if (count !== expected) throw new Error(`${expected} records are ${status}, not ${count}.`);
      times.push(time);
    }
    return median(times);
  });
}

export async function measure(bench) {
  for (const bytes of bench.sizes(100 * MB)) {
    const query = await queryTime(bench, bytes);
    const parse = await parseTime(bench, 'JSON.parse', 'records', bytes);
    bench.report.target(
      `JSONPath filter, ${bench.label('records', bytes)}: results shown / JSON.parse`,
      query / parse,
      { below: 1 },
      [query, parse].map(formatTime).join('; '),
    );
  }
}
