import type { ReadonlySignal } from '@preact/signals';
import type { DocumentStatus } from '../../../../core/document/document-status';
import type { DocumentFacts } from '../../../../core/document/incoming-document';
import { createClient, type Calls, type Channel, type Client } from '../../../../core/messages/channel';
import { bodyChannel, type DocumentBody, type DocumentId } from '../../../../core/messages/document';
import { WorkerConnection, type CallOptions } from './worker-connection';
import { linkToOwnWorker, type LinkFactory } from './worker-link';

export interface DocumentSource extends DocumentFacts {
  /** Unless `isLocal`, a stream that fails shows as a dropped connection, with the error's message as its cause. */
  body: DocumentBody;
  /** The URL or file name: names saved files, and keys the remembered folds and position. */
  name: string;
}

export interface OpenDocument {
  readonly id: DocumentId;
  readonly name: string;
  readonly status: ReadonlySignal<DocumentStatus>;
  /** Aborted by `close`. */
  readonly closed: AbortSignal;
  /** The calls of a feature in the document's worker. Inputs and outputs are JSON values and Blobs, or `Moved`. */
  use<Table extends Calls<Table>>(channel: Channel<Table>, options?: CallOptions): Client<Table>;
  /** A document that a call added to the same worker. It ends with this one at the latest. */
  derived(id: DocumentId, name: string): OpenDocument;
  /** The bytes as received, so far. */
  blob(): Promise<Blob>;
  /** Gives the document's memory back. */
  close(): void;
}

let createLink = linkToOwnWorker;

/** For the one host that cannot start workers of its own. */
export function runWorkersThrough(factory: LinkFactory): void {
  createLink = factory;
}

function handleOf(
  connection: WorkerConnection,
  id: DocumentId,
  name: string,
  parent?: AbortSignal,
): OpenDocument {
  const closing = new AbortController();
  const document: OpenDocument = {
    id,
    name,
    status: connection.statusOf(id),
    closed: closing.signal,
    use: (channel, options) =>
      createClient(channel, (message) => {
        closing.signal.throwIfAborted();
        return connection.call(id, message, options);
      }),
    derived: (derivedId, derivedName) => handleOf(connection, derivedId, derivedName, closing.signal),
    blob: () => document.use(bodyChannel).received(),
    close() {
      closing.abort();
      connection.closeDocument(id);
    },
  };
  parent?.addEventListener('abort', () => document.close(), { signal: closing.signal });
  return document;
}

export function openDocument({ body, name, ...facts }: DocumentSource): OpenDocument {
  const connection = new WorkerConnection(createLink);
  connection.link.post({ type: 'open', body, facts });
  return handleOf(connection, 0, name);
}
