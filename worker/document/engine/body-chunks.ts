import { free } from '../../../core/json/grow';
import type { DocumentBody, FeedMessage } from '../../../core/messages/document';

type Chunk = Uint8Array | string;

/** A piece is scanned in one go, so this bounds how long a call waits. */
const LONGEST_PIECE = 1 << 20;

/** A failure travels as a message: erroring the stream would drop the pieces that still wait in it. */
function streamOf(body: DocumentBody | Uint8Array): ReadableStream<Chunk | FeedMessage> {
  if (body instanceof ReadableStream) return body;
  if (body instanceof MessagePort)
    return new ReadableStream({
      start(controller) {
        body.onmessage = ({ data }: MessageEvent<FeedMessage>) => controller.enqueue(data);
      },
      cancel: () => body.close(),
    });
  if (body instanceof Blob) return body.stream();
  return new ReadableStream({
    start(controller) {
      controller.enqueue(typeof body === 'string' ? new TextEncoder().encode(body) : body);
      controller.close();
    },
  });
}

/** Any kind of body, in pieces that last until the next is asked for. Throws the cause if it breaks off. */
export async function* chunksOf(body: DocumentBody | Uint8Array, signal: AbortSignal): AsyncGenerator<Chunk> {
  const reader = streamOf(body).getReader();
  signal.addEventListener('abort', () => void reader.cancel().catch(() => undefined));
  for (;;) {
    const { value } = await reader.read();
    if (typeof value === 'string') yield value;
    else if (value instanceof Uint8Array) {
      for (let at = 0; at < value.length; at += LONGEST_PIECE) yield value.subarray(at, at + LONGEST_PIECE);
      if (value !== body) free(value);
    } else if (value?.failure) throw new Error(`The browser reports ${value.failure}.`);
    else return;
  }
}
