import type { DocumentStatus } from '../document/document-status';
import type { DocumentFacts } from '../document/incoming-document';
import type { CallMessage, Channel, Reply } from './channel';

/** A worker holds one document, number 0, and those made from it, such as query results. */
export type DocumentId = number;

/** What a port that feeds a document carries: pieces of text, as such or as UTF-8, then the end, with the browser's error code if any. */
export type FeedMessage = string | Uint8Array | { end: true; failure?: string };

export type DocumentBody = ReadableStream<Uint8Array> | Blob | string | MessagePort;

export type ToDocumentWorker =
  | { type: 'open'; body: DocumentBody; facts: DocumentFacts }
  | { type: 'call'; id: number; document: DocumentId; message: CallMessage }
  | { type: 'cancel'; id: number }
  | { type: 'close'; document: DocumentId };

/** How a body that is a stream reaches a worker: see `readFromPort`. */
export interface OpenStream {
  type: 'open-stream';
  facts: DocumentFacts;
}

export type FromDocumentWorker =
  | { type: 'status'; document: DocumentId; status: DocumentStatus }
  | { type: 'progress'; id: number; fraction: number }
  | { type: 'reply'; id: number; reply: Reply }
  | { type: 'crash'; cause: string };

export const HEARTBEAT_MS = 1000;

export interface Heartbeat {
  type: 'heartbeat';
  /** A blob URL of the worker's, which the browser revokes when the worker ends. */
  token: string;
}

export interface BodyCalls {
  /** The bytes as received, so far. */
  received(): Blob;
  /** Stops reading, and keeps what was read. */
  stop(): void;
}
export const bodyChannel: Channel<BodyCalls> = { name: 'body' };
