import type { JqJob, JqOutput } from '../../../core/query/jq-output';
import { DisposableWorker } from './disposable-worker';

type JqWorker = DisposableWorker<JqJob, JqOutput>;

/** Filters run as they are typed, and `repeat(1)` would print until the tab's memory is gone. */
const PATIENCE_S = 30;
const IDLE_MS = 20_000;
/** WebAssembly memory never shrinks, so only a worker that did a small job waits for the next. */
const SMALL_JOB_BYTES = 2e6;

let spare: { worker: JqWorker; timer: ReturnType<typeof setTimeout> } | undefined;

function takeWorker(): JqWorker {
  const worker = spare?.worker ?? new DisposableWorker<JqJob, JqOutput>('jq-worker.js');
  clearTimeout(spare?.timer);
  spare = undefined;
  return worker;
}

function keepWorker(worker: JqWorker): void {
  if (spare) return worker.dispose();
  spare = { worker, timer: setTimeout(() => takeWorker().dispose(), IDLE_MS) };
}

/** Gives nothing if jq ran out of memory or stack. */
export async function runJq(job: JqJob, signal: AbortSignal): Promise<JqOutput | undefined> {
  signal.throwIfAborted();
  const worker = takeWorker();
  const inputBytes = job.input.length;
  const cancel = (): void => worker.dispose();
  const overdue = new Error(`jq was stopped after ${PATIENCE_S} seconds. Does the filter ever end?`);
  const watchdog = setTimeout(() => worker.dispose(overdue), PATIENCE_S * 1000);
  signal.addEventListener('abort', cancel);
  try {
    const output = await worker.run(job, [job.input.buffer]);
    if (inputBytes + output.stdout.length <= SMALL_JOB_BYTES) keepWorker(worker);
    else worker.dispose();
    return output;
  } catch (error) {
    worker.dispose();
    if (/RuntimeError|RangeError/.test(String(error))) return undefined;
    throw error;
  } finally {
    clearTimeout(watchdog);
    signal.removeEventListener('abort', cancel);
  }
}
