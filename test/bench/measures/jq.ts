import { execFileSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { contentTypeOf } from '../../../fixtures/generate';
import { evaluate } from '../../../scripts/browser/tab';
import { MB } from '../support/bench';
import { parseTime } from '../support/parse-times';
import { formatTime, median } from '../support/report';
import { viewerInput } from '../support/viewer-input';

export const about =
  "From typing a jq filter to its first results and to all, against JSON.parse and the system's jq";

const CASES = [
  { shape: 'records', filters: ['.items[] | select(.gift) | .id', '.items | map(.id) | length'] },
  { shape: 'lines', filters: ['select(.gift) | {id, title}'] },
];

/** Runs in the viewer, before the filter is typed. The times include the pause that waits for more typing. */
function timeNextFilter() {
  let start, first;
  addEventListener('input', (event) => (start = event.timeStamp), { capture: true, once: true });
  globalThis.filterRun = new Promise((resolve, reject) => {
    const observer = new MutationObserver(() => {
      const alert = document.querySelector('[role=alert]');
      if (alert) reject(new Error(alert.textContent));
      const bar = document.querySelector('[aria-label=Results] strong');
      const tree = document.querySelector('[role=tree]');
      if (!bar || !tree?.querySelector('.json-number') || tree.textContent.includes('status')) return;
      first ??= performance.now() - start;
      const count = Number(bar.textContent.replace(/\D/g, ''));
      if (!count || tree.ariaBusy === 'true') return;
      resolve({ first, whole: performance.now() - start, count, shown: tree.textContent });
      observer.disconnect();
    });
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['aria-busy'],
    });
  });
}

async function runOurs(tab, filter) {
  const input = viewerInput(tab);
  await input.fill('Query', ' ');
  await input.until(() => !document.querySelector('[aria-label=Results]'));
  await evaluate(tab.viewer(), timeNextFilter);
  await input.fill('Query', filter);
  return evaluate(tab.viewer(), () => globalThis.filterRun);
}

function runSystem(file, filter) {
  const start = performance.now();
  const output = execFileSync('jq', ['-c', filter, file], { maxBuffer: Infinity });
  return { time: performance.now() - start, lines: output.toString().trimEnd().split('\n') };
}

async function race(bench, tab, file, filter, label, parse) {
  const [ours, system] = [[], []];
  while (ours.length < bench.runs(1)) {
    ours.push(await runOurs(tab, filter));
    system.push(runSystem(file, filter));
  }
  const [{ count, shown }, { lines }] = [ours[0], system[0]];
  if (count !== lines.length || (count === 1 && !shown.includes(lines[0])))
    throw new Error(`jq gives other results for ${filter}`);
  const [first, whole] = ['first', 'whole'].map((key) => median(ours.map((run) => run[key])));
  const native = median(system.map(({ time }) => time));
  const name = `jq ${filter.replaceAll('|', '\\|')}, ${label}`;
  const version = execFileSync('jq', ['--version']).toString().trim();
  bench.report.target(
    `${name}: all / ${version}`,
    whole / native,
    { atMost: 1.5 },
    [whole, native].map(formatTime).join('; '),
  );
  // A count has no first result before its last.
  if (count > 1)
    bench.report.target(
      `${name}: first results / JSON.parse`,
      first / parse,
      { atMost: 1 },
      [first, parse].map(formatTime).join('; '),
    );
}

export async function measure(bench) {
  const folder = await mkdtemp(path.join(tmpdir(), 'verbatim-json-'));
  const file = path.join(folder, 'input.json');
  try {
    for (const bytes of bench.sizes(100 * MB)) {
      const parse = await parseTime(bench, 'JSON.parse', 'records', bytes);
      await bench.withBrowser(bench.ours, async ({ load }) => {
        for (const { shape, filters } of CASES) {
          const items = bench.document(shape, bytes);
          const body =
            shape === 'lines' ? items : Buffer.concat([Buffer.from('{"items":'), items, Buffer.from('}')]);
          await writeFile(file, body, { flush: true });
          const { tab } = await load(bench.api.serve(body, { 'content-type': contentTypeOf(shape) }));
          for (const filter of filters)
            await race(bench, tab, file, filter, bench.label(shape, bytes), parse);
          await tab.close();
        }
      });
    }
  } finally {
    await rm(folder, { recursive: true });
  }
}
