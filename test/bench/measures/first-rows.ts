import { setTimeout as pause } from 'node:timers/promises';
import { KB, MB } from '../support/bench';
import { fastestPeer, loadTimes } from '../support/load-times';

export const about = 'From the start of a navigation to formatted rows, against the peers and our own 10 KB';

const SMALL = 10 * KB;

function raceTarget(bench, label, bytes, ours, peer) {
  const basis = `${ours.rowsText}; ${peer.name} ${peer.rowsText}`;
  if (bytes < MB) {
    const goal = { atMost: 1.25, bound: peer.isCapped && 'under' };
    bench.report.target(`${label}: ours / fastest peer`, ours.rows / peer.rows, goal, basis);
  } else {
    const goal = { atLeast: bytes < 100 * MB ? 4 : 12, bound: peer.isCapped && 'over' };
    bench.report.target(`${label}: fastest peer / ours`, peer.rows / ours.rows, goal, basis);
  }
}

/** Watching every frame costs time, so these loads are not among the timed ones. */
function countFlashes(bench, shape, runs) {
  return bench.withBrowser(bench.ours, async ({ load }) => {
    let flashes = 0;
    for (let run = 0; run < runs; run++) {
      const { tab } = await load(bench.url(shape, SMALL), { watchRawText: true });
      await pause(100);
      if (tab.saw('raw')) flashes++;
      await tab.close();
    }
    return flashes;
  });
}

export async function measure(bench) {
  for (const shape of bench.shapes('records', 'non-latin')) {
    for (const bytes of shape === 'records'
      ? bench.sizes(SMALL, MB, 10 * MB, 100 * MB)
      : bench.sizes(100 * MB)) {
      const label = `First rows, ${bench.label(shape, bytes)}`;
      const ours = await loadTimes(bench, bench.ours, shape, bytes);
      // No peer is asked for JSON Lines, which the browser downloads unless an extension retypes it.
      const peer = shape === 'lines' ? undefined : await fastestPeer(bench, shape, bytes);
      if (peer) raceTarget(bench, label, bytes, ours, peer);
      if (bytes === SMALL) {
        const runs = bench.runs(5);
        const flashes = await countFlashes(bench, shape, runs);
        bench.report.target(
          `${label}: flashes of raw text`,
          flashes,
          { atMost: 0, unit: '' },
          `${runs} loads`,
        );
      }
      if (bytes >= 100 * MB) {
        const small = await loadTimes(bench, bench.ours, shape, SMALL);
        const basis = `${ours.rowsText}; ${small.rowsText}`;
        bench.report.target(`${label}: ours / our 10 KB`, ours.rows / small.rows, { atMost: 1.5 }, basis);
      }
    }
  }
}
