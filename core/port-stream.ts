// A stream of bytes across a `MessagePort`. A transferred stream would copy each chunk, wait for an answer to it, and
// leave the original to the collector. Here a chunk is moved: it is empty once it has been written.
import { describeError } from './describe-error';
import { promptCollection } from './prompt-collection';

type FromWriter = Uint8Array | { failure?: string };
/** How many bytes were read, or that no more will be. */
type FromReader = number | 'cancel';

/** What a stream needs of a `MessagePort`. */
export interface StreamPort {
  postMessage(message: FromWriter | FromReader, transfer?: Transferable[]): void;
  onmessage: ((event: MessageEvent) => void) | null;
  close(): void;
}

export interface StreamMessage {
  type: 'stream';
  message: FromWriter | FromReader;
}

/** A worker's own channel moves a buffer, whereas Chromium's `MessagePort` copies it twice. */
export class NestedPort implements StreamPort {
  onmessage: StreamPort['onmessage'] = null;

  constructor(private readonly post: (message: StreamMessage, transfer: Transferable[]) => void) {}

  postMessage(message: StreamMessage['message'], transfer: Transferable[] = []): void {
    this.post({ type: 'stream', message }, transfer);
  }

  hear({ message }: StreamMessage): void {
    this.onmessage?.(new MessageEvent('message', { data: message }));
  }

  close(): void {
    this.onmessage = null;
  }
}

/** The writer waits while this much is unread. */
const MOST_UNREAD_BYTES = 1 << 23;

export function writeToPort(port: StreamPort): WritableStream<Uint8Array> {
  let unread = 0;
  let written = 0;
  let onRead = (): void => undefined;
  const end = (failure?: string): void => {
    port.postMessage({ failure } satisfies FromWriter);
    port.close();
    promptCollection(written);
  };
  return new WritableStream({
    start(controller) {
      port.onmessage = ({ data }: MessageEvent<FromReader>) => {
        unread = data === 'cancel' ? 0 : unread - data;
        if (data === 'cancel') controller.error(new Error('The reader has gone.'));
        onRead();
      };
      // An abort waits for the write under way.
      controller.signal.addEventListener('abort', () => {
        unread = 0;
        onRead();
      });
    },
    async write(chunk) {
      const own = chunk.byteLength === chunk.buffer.byteLength ? chunk : chunk.slice();
      unread += own.length;
      written += own.length;
      port.postMessage(own, [own.buffer]);
      while (unread > MOST_UNREAD_BYTES) await new Promise<void>((resolve) => (onRead = resolve));
    },
    close: () => end(),
    abort: (reason) => end(describeError(reason)),
  });
}

/** A failure comes only after all that was written before it. */
export function readFromPort(port: StreamPort): ReadableStream<Uint8Array> {
  const arrived: FromWriter[] = [];
  let onArrival = (): void => undefined;
  port.onmessage = ({ data }: MessageEvent<FromWriter>) => {
    arrived.push(data);
    onArrival();
  };
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    if (arrived.length === 0) await new Promise<void>((resolve) => (onArrival = resolve));
    const next = arrived.shift()!;
    if (next instanceof Uint8Array) {
      port.postMessage(next.length satisfies FromReader);
      return controller.enqueue(next);
    }
    port.close();
    if (next.failure !== undefined) throw new Error(next.failure);
    controller.close();
  };
  const cancel = (): void => {
    port.postMessage('cancel' satisfies FromReader);
    port.close();
  };
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}
