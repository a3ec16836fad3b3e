import type { FromDocumentWorker, Heartbeat, ToDocumentWorker } from '../../../../core/messages/document';
import { startWorker, type StartedWorker } from './start-worker';

/** A document worker, wherever it runs. */
export interface WorkerLink {
  post(message: ToDocumentWorker): void;
  close(): void;
}

export type LinkFactory = (hear: (message: FromDocumentWorker) => void) => WorkerLink;

let early: StartedWorker | undefined;

/** The next document takes this worker, which was started before the viewer had loaded. */
export function adoptWorker(started: StartedWorker): void {
  early = started;
}

export const linkToOwnWorker: LinkFactory = (hear) => {
  const { worker, ended, stop } = early ?? startWorker();
  early = undefined;
  worker.onmessage = ({ data }: MessageEvent<FromDocumentWorker | Heartbeat>) => {
    if (data.type !== 'heartbeat') hear(data);
  };
  void ended.then((cause) => hear({ type: 'crash', cause }));
  return {
    post(message) {
      const body = message.type === 'open' ? message.body : undefined;
      worker.postMessage(
        message,
        body instanceof ReadableStream || body instanceof MessagePort ? [body] : [],
      );
    },
    close: stop,
  };
};
