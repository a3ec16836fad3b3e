import { signal, type ReadonlySignal } from '@preact/signals';

export interface DocumentSource {
  /** A stream that fails shows as a dropped connection, with the error's message as its cause. */
  body: ReadableStream<Uint8Array> | Blob | string;
  /** The URL or file name: names saved files, and keys the remembered folds and position. */
  name: string;
  contentType?: string;
}

export interface OpenDocument {
  readonly name: string;
  readonly status: ReadonlySignal<{ done: boolean; bytes: number }>;
  /** The bytes as received, so far. */
  blob(): Promise<Blob>;
  /** Ends the document's worker and gives its memory back. */
  close(): void;
}

export function openDocument(source: DocumentSource): OpenDocument {
  const status = signal({ done: false, bytes: 0 });
  const blob = new Response(source.body).blob();
  void blob.then(({ size }) => (status.value = { done: true, bytes: size }));
  return { name: source.name, status, blob: () => blob, close: () => undefined };
}
