import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { MB } from './bench';

const SAMPLE_INTERVAL = 100;
/** Memory has settled when it moves by less than this in two seconds. Nothing forces a collection. */
const STEADY = 2 * MB;
const LONGEST_SETTLING = 20;

export const formatMemory = (bytes) => `${Math.round(bytes / MB) || 0} MB`;

/** A process may end while it is being read. */
const readProcess = (pid, file) => readFile(`/proc/${pid}/${file}`, 'utf8').catch(() => '');

async function family(root) {
  const pids = (await readdir('/proc')).filter((name) => /^\d+$/.test(name));
  const parents = await Promise.all(
    pids.map(async (pid) => /\) \S (\d+)/.exec(await readProcess(pid, 'stat'))?.[1]),
  );
  const members = [String(root)];
  for (const member of members) members.push(...pids.filter((_, index) => parents[index] === member));
  return members;
}

/** Reads the proportional set size of all the browser's processes, which counts each shared page once. */
export async function memoryGauge(browser) {
  if (!existsSync('/proc/self/smaps_rollup')) throw new Error("Memory is measured through Linux's /proc.");
  const { processInfo } = await browser.session.send('SystemInfo.getProcessInfo');
  const root = processInfo.find(({ type }) => type === 'browser').id;

  async function now() {
    const rollups = await Promise.all((await family(root)).map((pid) => readProcess(pid, 'smaps_rollup')));
    return rollups.reduce((sum, text) => sum + 1024 * Number(/^Pss:\s+(\d+)/m.exec(text)?.[1] ?? 0), 0);
  }

  async function settled() {
    const samples = [await now()];
    while (samples.length < LONGEST_SETTLING) {
      await pause(1000);
      samples.push(await now());
      const latest = samples.slice(-3);
      if (latest.length === 3 && Math.max(...latest) - Math.min(...latest) < STEADY) break;
    }
    return samples.at(-1);
  }

  /** The highest reading while `work` runs, with its result. */
  async function peakDuring(work) {
    let peak = 0;
    let isDone = false;
    const result = work.finally(() => (isDone = true));
    const sampling = async () => {
      for (; !isDone; await pause(SAMPLE_INTERVAL)) peak = Math.max(peak, await now());
    };
    const [value] = await Promise.all([result, sampling()]);
    return [Math.max(peak, await now()), value];
  }

  return { settled, peakDuring };
}

/** What one document adds to the browser: at its peak, and for ours, once settled and after its tab has closed. */
export function memoryUse(bench, contender, shape, bytes) {
  return bench.once(`memory ${contender.folder} ${shape} ${bytes}`, () =>
    bench.withBrowser(contender, async ({ browser, load }) => {
      const gauge = await memoryGauge(browser);
      const url = bench.url(shape, bytes);
      const before = await gauge.settled();
      const [highest, { tab, whole }] = await gauge.peakDuring(load(url));
      const use = { name: contender.name, peak: highest - before, isCapped: whole === Infinity };
      let text = `peak ${use.isCapped ? 'over ' : ''}${formatMemory(use.peak)}`;
      if (contender.kind === 'ours') {
        use.settled = (await gauge.settled()) - before;
        // Another Chromium that starts meanwhile takes over a share of the pages that both have mapped.
        if (use.settled <= 0) throw new Error('Memory fell while a document opened. Close other browsers.');
        await tab.close();
        use.closed = (await gauge.settled()) - before;
        text += `, settled ${formatMemory(use.settled)}, after close ${formatMemory(use.closed)}`;
      }
      bench.report.figure(`${contender.name}: memory added, ${bench.label(shape, bytes)}`, `${text} (n = 1)`);
      return use;
    }),
  );
}
