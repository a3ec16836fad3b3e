import { evaluate } from '../../../scripts/browser/tab';
import { MB } from '../support/bench';
import { parseTime } from '../support/parse-times';
import { formatTime, median } from '../support/report';
import { viewerInput } from '../support/viewer-input';

export const about = 'From typing a word to its first match and to the full count, against JSON.parse';

/** Each run takes the next word, so that no result can be reused. */
const WORDS = ['walnut', 'copper', 'lamp'];
const DIGITS = ['.123', '.456', '.789'];

/** Runs in the viewer, before the word is typed. */
function timeNextSearch() {
  const times = (globalThis.searchTimes = {});
  let start;
  addEventListener('input', (event) => (start = event.timeStamp), { capture: true, once: true });
  const observer = new MutationObserver(() => {
    const statuses = [...document.querySelectorAll('[role=status]')].map((status) => status.textContent);
    const [, count, isPartial] = /\d of ([\d,]+)(\+?)/.exec(statuses.join('\n')) ?? [];
    if (!count) return;
    times.first ??= performance.now() - start;
    if (isPartial) return;
    Object.assign(times, { all: performance.now() - start, count: Number(count.replaceAll(',', '')) });
    observer.disconnect();
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
}

function occurrences(document, word) {
  let count = 0;
  for (let at = document.indexOf(word); at >= 0; at = document.indexOf(word, at + word.length)) count++;
  return count;
}

function searchTimes(bench, shape, bytes) {
  return bench.withBrowser(bench.ours, async ({ load }) => {
    const { tab } = await load(bench.url(shape, bytes));
    const input = viewerInput(tab);
    const runs = [];
    while (runs.length < bench.runs(3)) {
      const word = (shape === 'numbers' ? DIGITS : WORDS)[runs.length % WORDS.length];
      const expected = occurrences(bench.document(shape, bytes), word);
      await input.fill('Search', '');
      await input.until(
        () => ![...document.querySelectorAll('[role=status]')].some((s) => / of /.test(s.textContent)),
      );
      await evaluate(tab.viewer(), timeNextSearch);
      await input.fill('Search', word);
      await input.until(() => 'all' in globalThis.searchTimes);
      const times = await evaluate(tab.viewer(), () => globalThis.searchTimes);
      if (times.count !== expected)
        throw new Error(`"${word}" occurs ${expected} times, not ${times.count}.`);
      runs.push(times);
    }
    return { first: median(runs.map((run) => run.first)), all: median(runs.map((run) => run.all)) };
  });
}

export async function measure(bench) {
  for (const shape of bench.shapes('records')) {
    for (const bytes of bench.sizes(100 * MB)) {
      const label = `Search, ${bench.label(shape, bytes)}`;
      const { first, all } = await searchTimes(bench, shape, bytes);
      const parse = await parseTime(bench, 'JSON.parse', shape, bytes);
      const basis = (...times) => times.map(formatTime).join('; ');
      bench.report.target(
        `${label}: all counted / JSON.parse`,
        all / parse,
        { atMost: 0.25 },
        basis(all, parse),
      );
      bench.report.target(
        `${label}: first match / all counted`,
        first / all,
        { below: 1 },
        basis(first, all),
      );
    }
  }
}
