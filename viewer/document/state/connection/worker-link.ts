import type {
  FromDocumentWorker,
  Heartbeat,
  OpenStream,
  ToDocumentWorker,
} from '../../../../core/messages/document';
import { buffersToMove } from '../../../../core/messages/moved';
import { NestedPort, writeToPort, type StreamMessage } from '../../../../core/port-stream';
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

/** Starts a worker for a document that is on its way. If none comes, the next one takes it. */
export function prepareWorker(): void {
  if (early) return;
  const started = (early = startWorker());
  void started.ended.then(() => early === started && (early = undefined));
}

export const linkToOwnWorker: LinkFactory = (hear) => {
  const { worker, ended, stop } = early ?? startWorker();
  early = undefined;
  const bodyPort = new NestedPort((message, transfer) => worker.postMessage(message, transfer));
  worker.onmessage = ({ data }: MessageEvent<FromDocumentWorker | Heartbeat | StreamMessage>) => {
    if (data.type === 'stream') bodyPort.hear(data);
    else if (data.type !== 'heartbeat') hear(data);
  };
  void ended.then((cause) => hear({ type: 'crash', cause }));
  const closing = new AbortController();
  return {
    post(message) {
      if (message.type === 'call') return worker.postMessage(message, buffersToMove(message.message.input));
      if (message.type !== 'open') return worker.postMessage(message);
      const { body, facts } = message;
      if (!(body instanceof ReadableStream))
        return worker.postMessage(message, body instanceof MessagePort ? [body] : []);
      worker.postMessage({ type: 'open-stream', facts } satisfies OpenStream);
      // The document's status tells of a failure.
      body.pipeTo(writeToPort(bodyPort), { signal: closing.signal }).catch(() => undefined);
    },
    close() {
      closing.abort();
      stop();
    },
  };
};
