import { setTimeout as pause } from 'node:timers/promises';
import { KB, MB } from '../support/bench';
import { fastestPeer, loadTimes, timesInTurns } from '../support/load-times';
import { formatTime } from '../support/report';

export const about = 'From the start of a navigation to formatted rows, against the peers and our own 10 KB';

const TINY = 2 * KB;
const SMALL = 10 * KB;

async function raceSmall(bench, label, shape, bytes, isAsleep) {
  const [ours, ...peers] = await timesInTurns(bench, shape, bytes, { isAsleep });
  if (peers.length === 0) return;
  for (const event of ['rows', 'painted']) {
    const [peer] = peers.toSorted((one, other) => one[event] - other[event]);
    bench.report.target(
      `${label}${isAsleep ? ', service worker stopped' : ''}${event === 'rows' ? '' : ', painted'}: ours / fastest peer`,
      ours[event] / peer[event],
      bytes < SMALL ? { atMost: 1.1 } : { below: 1 },
      `${formatTime(ours[event])}; ${peer.name} ${formatTime(peer[event])}`,
    );
  }
}

async function raceLarge(bench, label, shape, bytes, hasPeers) {
  const ours = await loadTimes(bench, bench.ours, shape, bytes);
  const peer = hasPeers ? await fastestPeer(bench, shape, bytes) : undefined;
  if (peer)
    bench.report.target(
      `${label}: fastest peer / ours`,
      peer.rows / ours.rows,
      { atLeast: bytes < MB ? 1 : bytes < 100 * MB ? 4 : 30, bound: peer.isCapped && 'over' },
      `${ours.rowsText}; ${peer.name} ${peer.rowsText}`,
    );
  if (bytes < 100 * MB) return;
  const small = await loadTimes(bench, bench.ours, shape, SMALL);
  const basis = `${ours.rowsText}; ${small.rowsText}`;
  bench.report.target(`${label}: ours / our 10 KB`, ours.rows / small.rows, { atMost: 1.5 }, basis);
}

/** Watching every frame costs time, so these loads are not among the timed ones. */
async function countFlaws(bench, label, shape, bytes) {
  const runs = bench.runs(6);
  const counts = { raw: 0, shift: 0 };
  await bench.withBrowser(bench.ours, async ({ load }) => {
    for (let run = 0; run < runs; run++) {
      const { tab } = await load(bench.url(shape, bytes), { watchFlaws: true, isAsleep: run % 2 === 1 });
      await pause(400);
      for (const flaw in counts) if (tab.saw(flaw)) counts[flaw]++;
      await tab.close();
    }
  });
  const none = { atMost: 0, unit: '' };
  bench.report.target(`${label}: flashes of raw text`, counts.raw, none, `${runs} loads`);
  bench.report.target(`${label}: layout shifts`, counts.shift, none, `${runs} loads`);
}

export async function measure(bench) {
  for (const shape of bench.shapes('records', 'non-latin')) {
    // No peer is asked for JSON Lines, which the browser downloads unless an extension retypes it.
    const hasPeers = shape !== 'lines';
    for (const bytes of shape === 'records'
      ? bench.sizes(TINY, SMALL, MB, 10 * MB, 100 * MB)
      : bench.sizes(100 * MB)) {
      const label = `First rows, ${bench.label(shape, bytes)}`;
      if (bytes < MB && hasPeers) await raceSmall(bench, label, shape, bytes, false);
      else await raceLarge(bench, label, shape, bytes, hasPeers);
      if (bytes >= SMALL) continue;
      if (hasPeers) await raceSmall(bench, label, shape, bytes, true);
      await countFlaws(bench, label, shape, bytes);
    }
  }
}
