import type { FromDocumentWorker, ToDocumentWorker } from '../../core/messages/document';

/** A document worker, wherever it runs. */
export interface WorkerLink {
  post(message: ToDocumentWorker): void;
  close(): void;
}

export type LinkFactory = (hear: (message: FromDocumentWorker) => void) => WorkerLink;

const startWorker = (): Worker => new Worker('/document-worker.js', { type: 'module' });

let early: Worker | undefined;

/** Starts the next document's worker now, so that it loads beside the viewer and not after it. */
export function startWorkerEarly(): void {
  early = startWorker();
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
