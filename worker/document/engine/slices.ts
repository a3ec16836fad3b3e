import type { Work } from '../../../core/work';

/** Short enough that rows for the next frame are never late. */
export const SLICE_MS = 8;
/** Each report costs the viewer a frame, on a processor that the work needs. */
const REPORT_EVERY_MS = 100;

const waiting: (() => void)[] = [];
const { port1, port2 } = new MessageChannel();
port1.onmessage = () => waiting.shift()?.();

/** Lets waiting messages be answered. A timer would idle for 4 ms each time. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    port2.postMessage(null);
  });
}

export async function runInSlices<Result>(
  work: Work<Result>,
  signal: AbortSignal,
  report: (fraction: number) => void,
): Promise<Result> {
  let reportAt = 0;
  for (let sliceEnd = performance.now() + SLICE_MS; ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    if (step.value !== undefined && sliceEnd >= reportAt) {
      report(step.value);
      reportAt = sliceEnd + REPORT_EVERY_MS;
    }
    await breathe();
    signal.throwIfAborted();
    sliceEnd = performance.now() + SLICE_MS;
  }
}
