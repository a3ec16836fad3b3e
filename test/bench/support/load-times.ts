import { MB } from './bench';
import { formatTime, median } from './report';

/** Unless `--runs` says otherwise, a slow contender is not repeated once it has had this long. */
const TIME_ALLOWED = 12_000;

/** Median times to first rows and to the whole document. A peer that is stopped gets the cap, and `isCapped`. */
export function loadTimes(bench, contender, shape, bytes, usualRuns = bytes > MB ? 3 : 7) {
  return bench.once(`load ${contender.folder} ${shape} ${bytes}`, async () => {
    const runs = await bench.withBrowser(contender, async ({ load }) => {
      const done = [];
      let spent = 0;
      while (done.length < bench.runs(usualRuns) && (bench.options.runs || spent < TIME_ALLOWED)) {
        const { tab, rows, whole } = await load(bench.url(shape, bytes));
        done.push({ rows, whole });
        if (whole === Infinity) break;
        spent += whole;
        await tab.close();
      }
      return done;
    });

    const cap = bench.capOf(contender);
    const [rows, whole] = ['rows', 'whole'].map((event) =>
      median(runs.map((run) => Math.min(run[event], cap))),
    );
    const isCapped = rows === cap;
    const rowsText = isCapped ? `over ${cap / 1000} s` : formatTime(rows);
    const text = {
      ours: `first rows ${rowsText}, indexed ${formatTime(whole)}`,
      floor: `all text arrived ${formatTime(whole)}`,
      peer: `first rows ${rowsText}`,
    }[contender.kind];
    bench.report.figure(`${contender.name}: ${bench.label(shape, bytes)}`, `${text} (n = ${runs.length})`);
    return { name: contender.name, rows, whole, isCapped, rowsText };
  });
}

export async function fastestPeer(bench, shape, bytes) {
  const times = [];
  for (const peer of bench.peers) times.push(await loadTimes(bench, peer, shape, bytes));
  return times.sort((a, b) => a.rows - b.rows)[0];
}

function withBrowsers(bench, [contender, ...others], use) {
  if (!contender) return use([]);
  return bench.withBrowser(contender, (first) =>
    withBrowsers(bench, others, (rest) => use([first, ...rest])),
  );
}

/**
 * Median times for a small document, ours first. The contenders take turns, because the machine's speed drifts by
 * more than they differ.
 */
export async function timesInTurns(bench, shape, bytes, { isAsleep = false } = {}) {
  const contenders = [bench.ours, ...bench.peers];
  const runs = contenders.map(() => []);
  await withBrowsers(bench, contenders, async (browsers) => {
    for (let run = 0; run < bench.runs(15); run++)
      for (const [at, { load }] of browsers.entries()) {
        const { tab, rows, whole } = await load(bench.url(shape, bytes), { isAsleep });
        runs[at].push({ rows, whole, painted: await tab.timeTo('painted', bench.capOf(contenders[at])) });
        await tab.close();
      }
  });
  return contenders.map(({ name, kind }, at) => {
    const [rows, painted, whole] = ['rows', 'painted', 'whole'].map((event) =>
      median(runs[at].map((run) => run[event])),
    );
    const ready = kind === 'ours' ? `, taken over ${formatTime(whole)}` : '';
    bench.report.figure(
      `${name}: ${bench.label(shape, bytes)}${isAsleep ? ', service worker stopped' : ''}`,
      `first rows ${formatTime(rows)}, painted ${formatTime(painted)}${ready} (n = ${runs[at].length})`,
    );
    return { name, rows, painted };
  });
}
