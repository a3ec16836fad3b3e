import { evaluate } from '../../../scripts/browser/tab';
import { eventually } from '../../browser/support/eventually';
import { median } from './report';

export async function dropFile(tab, file) {
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await tab.session.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
}

/** Runs in the floor's page. Without a URL it waits for a dropped file. */
function startKeeping(url) {
  const source = url ?? new Promise((resolve) => (globalThis.onFile = resolve));
  globalThis.kept = Promise.resolve(source).then(async (given) => {
    const start = performance.now();
    return { bytes: await globalThis.keep(given), time: performance.now() - start };
  });
}

/** The median time that a new, bare worker takes to read a `file`, or the URL that `url` makes, into one buffer. */
export function bareWorkerTime(bench, bytes, runs, { file, url }) {
  return bench.withBrowser(bench.floor, async ({ open, origin }) => {
    const times = [];
    while (times.length < runs) {
      const tab = await open(`${origin}/keep.html`);
      await eventually(() => evaluate(tab.session, () => globalThis.keep.name));
      await evaluate(tab.session, startKeeping, url?.());
      if (file) await dropFile(tab, file);
      const kept = await evaluate(tab.session, () => globalThis.kept);
      if (kept.bytes !== bytes) throw new Error(`The floor read ${kept.bytes} bytes of ${bytes}.`);
      times.push(kept.time);
      await tab.close();
    }
    return median(times);
  });
}
