/** A worker for one job at a time that may never end by itself, such as a user's regular expression. */
export class DisposableWorker<Job, Result, News = never> {
  /** Hears each `{ news }` that the worker posts before its answer. */
  onNews: ((news: News) => void) | undefined;
  private readonly worker: Worker;
  private abandon: ((reason: Error) => void) | undefined;

  /** `NAME.module.ts` builds the script `NAME.js`. It answers each message with one message. */
  constructor(script: string) {
    this.worker = new Worker(`/${script}`, { type: 'module' });
  }

  run(job: Job, transfer: Transferable[] = []): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.abandon = reject;
      this.worker.onmessage = ({ data }: MessageEvent<Result | { news: News }>) =>
        typeof data === 'object' && data !== null && 'news' in data
          ? this.onNews?.(data.news)
          : resolve(data);
      this.worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(event.message || 'A worker could not be started.'));
      };
      this.worker.postMessage(job, transfer);
    });
  }

  /** Ends the worker at once, and fails its job with this reason. */
  dispose(reason: Error = new DOMException('Cancelled.', 'AbortError')): void {
    this.worker.terminate();
    this.onNews = undefined;
    this.abandon?.(reason);
  }
}
