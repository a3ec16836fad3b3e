import type {
  FromScriptWorker,
  ScriptHost,
  ScriptOrder,
  ScriptOutcome,
  ToScriptWorker,
} from '../../../core/messages/scripts';
import { SCRIPT_LIMITS } from '../../../core/scripts/limits';
import { startJobWorker } from '../../platform/extension';

/** The worker keeps the limits itself. This is for one that can no longer tell. */
const SILENCE_MS = (SCRIPT_LIMITS.totalSeconds + 10) * 1000;
const IDLE_MS = 120_000;

/** Runs one collection's scripts, one at a time, in a worker that is kept warm between them. */
export class ScriptRunner {
  private worker?: Worker;
  private turn: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;

  /** The sandbox takes a moment to start, which can pass while a request is out. */
  warmUp(): void {
    if (this.worker) return;
    this.worker = startJobWorker('script-worker.js');
    this.worker.onerror = () => this.close();
    this.timer = setTimeout(() => this.close(), IDLE_MS);
  }

  /** Rejects only if it is cancelled. */
  run(order: ScriptOrder, host: ScriptHost, cancelled: AbortSignal): Promise<ScriptOutcome> {
    const outcome = this.turn.then(() => this.runNow(order, host, cancelled));
    this.turn = outcome.catch(() => undefined);
    return outcome;
  }

  close(): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.worker = undefined;
  }

  private async runNow(order: ScriptOrder, host: ScriptHost, cancelled: AbortSignal): Promise<ScriptOutcome> {
    cancelled.throwIfAborted();
    this.warmUp();
    const { worker } = this;
    const { promise, resolve } = Promise.withResolvers<ScriptOutcome>();
    const post = (message: ToScriptWorker): void => worker?.postMessage(message);
    const abandon = (): void => resolve({ changes: [], wasStopped: true });
    const fail = (message: string): void => {
      host.report({ kind: 'error', fault: { message } });
      abandon();
    };
    const hear = ({ data }: MessageEvent<FromScriptWorker>): void => {
      if (data.type === 'entry') host.report(data.entry);
      else if (data.type === 'done') resolve(data.outcome);
      else void host.send(data.request).then((answer) => post({ type: 'answer', id: data.id, answer }));
    };

    const listening = new AbortController();
    const { signal } = listening;
    worker?.addEventListener('message', hear, { signal });
    worker?.addEventListener(
      'error',
      ({ message = 'it did not load' }) => fail(`The sandbox failed: ${message}.`),
      { signal },
    );
    cancelled.addEventListener('abort', abandon, { signal });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => fail('Stopped: the sandbox no longer answers.'), SILENCE_MS);
    post({ type: 'run', order });

    const outcome = await promise;
    listening.abort();
    clearTimeout(this.timer);
    if (outcome.wasStopped) this.close();
    else this.timer = setTimeout(() => this.close(), IDLE_MS);
    cancelled.throwIfAborted();
    return outcome;
  }
}
