import { signal, type Signal } from '@preact/signals';
import { LOADING, type DocumentStatus } from '../../../../core/document/document-status';
import type { CallMessage, Reply } from '../../../../core/messages/channel';
import type { DocumentId, FromDocumentWorker } from '../../../../core/messages/document';
import type { LinkFactory, WorkerLink } from './worker-link';

export interface CallOptions {
  /** Cancels the call, which then rejects with an `AbortError`. */
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

interface PendingCall extends CallOptions {
  resolve: (reply: Reply) => void;
  reject: (reason: Error) => void;
}

const cancelled = (): Error => new DOMException('Cancelled.', 'AbortError');

/** Matches a document worker's replies to calls, and keeps the status of each document in it. */
export class WorkerConnection {
  readonly link: WorkerLink;
  private readonly statuses = new Map<DocumentId, Signal<DocumentStatus>>();
  private readonly pending = new Map<number, PendingCall>();
  private nextCallId = 0;
  private endedBy: Error | undefined;

  constructor(createLink: LinkFactory) {
    this.link = createLink((message) => this.hear(message));
  }

  statusOf(document: DocumentId): Signal<DocumentStatus> {
    const status = this.statuses.get(document) ?? signal(LOADING);
    this.statuses.set(document, status);
    return status;
  }

  call(document: DocumentId, message: CallMessage, options: CallOptions = {}): Promise<Reply> {
    if (this.endedBy || options.signal?.aborted) return Promise.reject(this.endedBy ?? cancelled());
    const id = this.nextCallId++;
    const cancel = (): void => {
      this.link.post({ type: 'cancel', id });
      this.pending.get(id)?.reject(cancelled());
    };
    options.signal?.addEventListener('abort', cancel);
    return new Promise<Reply>((resolve, reject) => {
      this.pending.set(id, { ...options, resolve, reject });
      this.link.post({ type: 'call', id, document, message });
    }).finally(() => {
      this.pending.delete(id);
      options.signal?.removeEventListener('abort', cancel);
    });
  }

  closeDocument(document: DocumentId): void {
    if (document === 0) this.end(cancelled());
    else if (!this.endedBy) this.link.post({ type: 'close', document });
    this.statuses.delete(document);
  }

  private end(reason: Error): void {
    this.endedBy ??= reason;
    this.link.close();
    for (const { reject } of this.pending.values()) reject(reason);
  }

  private hear(message: FromDocumentWorker): void {
    if (message.type === 'status') this.statusOf(message.document).value = message.status;
    else if (message.type === 'reply') this.pending.get(message.id)?.resolve(message.reply);
    else if (message.type === 'progress') this.pending.get(message.id)?.onProgress?.(message.fraction);
    else if (!this.endedBy) {
      const cause = `The worker that holds this document has ended. ${message.cause}`.trim();
      for (const status of this.statuses.values())
        status.value = { ...status.peek(), done: true, interruption: { kind: 'crash', cause } };
      // The status says so on screen, so the calls end as cancelled ones do, without a second message.
      this.end(new DOMException(`${cause} Load the document again.`, 'AbortError'));
    }
  }
}
