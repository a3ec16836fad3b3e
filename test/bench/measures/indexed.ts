import { MB } from '../support/bench';
import { fastestPeer, loadTimes } from '../support/load-times';
import { formatTime } from '../support/report';

export const about = "Until the whole document is indexed, against the floor and the peers' first rows";

export async function measure(bench) {
  for (const shape of bench.shapes('records', 'non-latin')) {
    for (const bytes of bench.sizes(100 * MB)) {
      const label = `Indexed, ${bench.label(shape, bytes)}`;
      const { whole } = await loadTimes(bench, bench.ours, shape, bytes);
      const floor = await loadTimes(bench, bench.floor, shape, bytes);
      const basis = `${formatTime(whole)}; ${formatTime(floor.whole)}`;
      bench.report.target(`${label}: ours / floor`, whole / floor.whole, { atMost: 1.2 }, basis);

      const peer = shape === 'lines' ? undefined : await fastestPeer(bench, shape, bytes);
      if (!peer) continue;
      bench.report.target(
        `${label}: ours / fastest peer's first rows`,
        whole / peer.rows,
        { below: 1, bound: peer.isCapped && 'under' },
        `${formatTime(whole)}; ${peer.name} ${peer.rowsText}`,
      );
    }
  }
}
