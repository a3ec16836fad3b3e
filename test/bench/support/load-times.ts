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
