import { free } from '../../../core/json/grow';
import type { DocumentBody, FeedMessage } from '../../../core/messages/document';

type Chunk = Uint8Array | string;

/** A piece is scanned in one go, so this bounds how long a call waits. */
const LONGEST_PIECE = 1 << 19;
/** Enough for first rows, which the scanner reads before the kernel has loaded. */
const FIRST_PIECE = 1 << 15;

/** A failure travels as a message: erroring the stream would drop the pieces that still wait in it. */
function streamOf(body: Exclude<DocumentBody, Blob> | Uint8Array): ReadableStream<Chunk | FeedMessage> {
  if (body instanceof ReadableStream) return body;
  if (body instanceof MessagePort)
    return new ReadableStream({
      start(controller) {
        body.onmessage = ({ data }: MessageEvent<FeedMessage>) => controller.enqueue(data);
      },
      cancel: () => body.close(),
    });
  return new ReadableStream({
    start(controller) {
      controller.enqueue(typeof body === 'string' ? new TextEncoder().encode(body) : body);
      controller.close();
    },
  });
}

function cancelOn(signal: AbortSignal, reader: ReadableStreamGenericReader): void {
  signal.addEventListener('abort', () => void reader.cancel().catch(() => undefined));
}

/** Reads into one small buffer again and again. A new one for each chunk would cost as much as the reading. */
async function* chunksOfBlob(blob: Blob, signal: AbortSignal): AsyncGenerator<Uint8Array, void> {
  const reader = blob.stream().getReader({ mode: 'byob' });
  cancelOn(signal, reader);
  for (let buffer = new ArrayBuffer(LONGEST_PIECE), size = FIRST_PIECE; ; size = LONGEST_PIECE) {
    const { value, done } = await reader.read(new Uint8Array(buffer, 0, size));
    if (done) return;
    yield value;
    ({ buffer } = value);
  }
}

/** Any kind of body, in pieces that last until the next is asked for. Throws the cause if it breaks off. */
export async function* chunksOf(body: DocumentBody | Uint8Array, signal: AbortSignal): AsyncGenerator<Chunk> {
  if (body instanceof Blob) return yield* chunksOfBlob(body, signal);
  const reader = streamOf(body).getReader();
  cancelOn(signal, reader);
  for (let size = FIRST_PIECE; ;) {
    const { value } = await reader.read();
    if (typeof value === 'string') yield value;
    else if (value instanceof Uint8Array) {
      for (let at = 0; at < value.length; at += size, size = LONGEST_PIECE)
        yield value.subarray(at, at + size);
      if (value !== body) free(value);
    } else if (value?.failure) throw new Error(`The browser reports ${value.failure}.`);
    else return;
  }
}
