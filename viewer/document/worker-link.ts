import type { FromDocumentWorker, ToDocumentWorker } from '../../core/messages/document';

/** A document worker, wherever it runs. */
export interface WorkerLink {
  post(message: ToDocumentWorker): void;
  close(): void;
}

export type LinkFactory = (hear: (message: FromDocumentWorker) => void) => WorkerLink;

export const startWorker = (): Worker => new Worker('/document-worker.js', { type: 'module' });

let early: Worker | undefined;

/** The next document takes this worker, which was started before the viewer had loaded. */
export function adoptWorker(worker: Worker): void {
  early = worker;
}

export const linkToOwnWorker: LinkFactory = (hear) => {
  const worker = early ?? startWorker();
  early = undefined;
  worker.onmessage = ({ data }: MessageEvent<FromDocumentWorker>) => hear(data);
  worker.onerror = ({ message }) => hear({ type: 'crash', cause: message || 'It could not be started.' });
  return {
    post(message) {
      const body = message.type === 'open' ? message.body : undefined;
      worker.postMessage(
        message,
        body instanceof ReadableStream || body instanceof MessagePort ? [body] : [],
      );
    },
    close: () => worker.terminate(),
  };
};
