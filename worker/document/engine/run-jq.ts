import { JqIsStuck, TooLargeForJq, type JqEnd, type JqJob, type JqNews } from '../../../core/query/jq/job';
import { DisposableWorker } from './disposable-worker';

type JqWorker = DisposableWorker<JqJob, JqEnd, JqNews>;

/** Filters run as they are typed, and some never end. The time starts again whenever jq reads on. */
const PATIENCE_MS = 30_000;
const IDLE_MS = 20_000;
/** WebAssembly memory never shrinks, so only a worker that did a small job waits for the next. */
const SMALL_JOB_BYTES = 2e6;

let spare: { worker: JqWorker; timer: ReturnType<typeof setTimeout> } | undefined;

function takeWorker(): JqWorker {
  const worker = spare?.worker ?? new DisposableWorker<JqJob, JqEnd, JqNews>('jq-worker.js');
  clearTimeout(spare?.timer);
  spare = undefined;
  return worker;
}

function keepWorker(worker: JqWorker): void {
  if (spare) return worker.dispose();
  spare = { worker, timer: setTimeout(() => takeWorker().dispose(), IDLE_MS) };
}

export async function runJq(
  job: JqJob,
  hear: (news: JqNews) => void,
  signal: AbortSignal,
  patienceMs = PATIENCE_MS,
): Promise<JqEnd> {
  signal.throwIfAborted();
  const worker = takeWorker();
  const cancel = (): void => worker.dispose(signal.reason as Error);
  const stuck = new JqIsStuck(`jq was stopped after ${patienceMs / 1000} seconds. Does the filter ever end?`);
  const watch = (): ReturnType<typeof setTimeout> => setTimeout(() => worker.dispose(stuck), patienceMs);
  let watchdog = watch();
  let [bytesRead, bytesPrinted] = [0, 0];
  worker.onNews = (news) => {
    if (news.bytesRead > bytesRead) {
      clearTimeout(watchdog);
      watchdog = watch();
    }
    bytesRead = news.bytesRead;
    bytesPrinted += news.values.length;
    hear(news);
  };
  signal.addEventListener('abort', cancel);
  try {
    const end = await worker.run(
      job,
      job.input.map(({ buffer }) => buffer),
    );
    if (bytesRead + bytesPrinted <= SMALL_JOB_BYTES && !end.isCut && job.input.length <= 1)
      keepWorker(worker);
    else worker.dispose();
    return end;
  } catch (error) {
    worker.dispose();
    if (!/RuntimeError|RangeError/.test(String(error))) throw error;
    throw new TooLargeForJq(
      'jq ran out of memory: the input, or what the filter keeps of it, is too large for it.',
    );
  } finally {
    worker.onNews = undefined;
    clearTimeout(watchdog);
    signal.removeEventListener('abort', cancel);
  }
}
