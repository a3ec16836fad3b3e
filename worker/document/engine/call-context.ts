import type { ByteBuffer } from '../../../core/json/byte-buffer';
import type { Handlers } from '../../../core/messages/channel';
import type { DocumentId } from '../../../core/messages/document';
import type { Work } from '../../../core/work';
import type { HostedDocument } from './hosted-document';

/** What each call to the document worker gets first. */
export interface CallContext {
  /** The document that the call is about. Await its `finished` for work that needs all of it. */
  document: HostedDocument;
  /** Aborted when the caller cancels. */
  signal: AbortSignal;
  /** Runs long work in slices, reporting its progress, until it ends or the caller cancels. */
  run: <Result>(work: Work<Result>) => Promise<Result>;
  /** Reports the progress of work that runs elsewhere. */
  report: (fraction: number) => void;
  /** Makes a document of this JSON, in this worker. The viewer gets it with `derived(id)`, and closes it. */
  addDocument: (
    json: ByteBuffer | Blob | string | ReadableStream<Uint8Array>,
    contentType?: string,
    encoding?: string,
  ) => DocumentId;
  /** Another document of this worker. */
  documentById: (id: DocumentId) => HostedDocument;
}

/** The default export of `features/NAME.ts` answers the channel called NAME, and loads on its first call. */
export type Feature<Table> = Handlers<Table, CallContext>;
