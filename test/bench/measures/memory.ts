import { MB } from '../support/bench';
import { formatMemory, memoryUse } from '../support/memory';

export const about = "The whole browser's memory: at its peak, once settled and after the tab has closed";

export async function measure(bench) {
  for (const shape of bench.shapes('records')) {
    for (const bytes of bench.sizes(100 * MB)) {
      const label = `Memory, ${bench.label(shape, bytes)}`;
      const { peak, settled, closed } = await memoryUse(bench, bench.ours, shape, bytes);
      bench.report.target(
        `${label}: settled / document`,
        settled / bytes,
        { atMost: 2.5 },
        formatMemory(settled),
      );
      // "All given back" allows a tenth, which is about how far an idle browser drifts at 100 MB.
      bench.report.target(
        `${label}: after close / document`,
        closed / bytes,
        { atMost: 0.1 },
        formatMemory(closed),
      );

      for (const contender of shape === 'lines' ? [] : bench.peers) {
        const peer = await memoryUse(bench, contender, shape, bytes);
        bench.report.target(
          `${label}: our peak / ${peer.name}'s`,
          peak / peer.peak,
          { below: 1, bound: peer.isCapped && 'under' },
          `${formatMemory(peak)}; ${formatMemory(peer.peak)}`,
        );
      }
    }
  }
}
