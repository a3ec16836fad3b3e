import { TRANSFER_PORT, type FromTransfer, type ToTransfer } from '../../../../core/messages/firefox';
import { ByteBatches } from './byte-batches';

/** The writer waits while this many batches are on their way. */
const MOST_UNTAKEN = 4;

/** Its bytes come out of the sink that the viewer kept. */
function sinkInto(port: chrome.runtime.Port): WritableStream<Uint8Array> {
  let untaken = 0;
  let isOpen = true;
  let onTaken = (): void => undefined;
  const post = (message: FromTransfer): void => void (isOpen && port.postMessage(message));
  const batches = new ByteBatches((bytes) => {
    untaken++;
    post({ type: 'bytes', bytes });
  });
  port.onMessage.addListener(() => {
    untaken--;
    onTaken();
  });
  return new WritableStream({
    start: (controller) =>
      port.onDisconnect.addListener(() => {
        isOpen = false;
        controller.error(new Error('The viewer has gone.'));
        onTaken();
      }),
    async write(chunk) {
      batches.add(chunk);
      while (isOpen && untaken >= MOST_UNTAKEN) await new Promise<void>((resolve) => (onTaken = resolve));
    },
    close() {
      batches.flush();
      post({ type: 'end' });
    },
  });
}

export function onTransfer(hear: (message: unknown) => void): void {
  chrome.runtime.onConnect.addListener((port) => {
    if (port.name !== TRANSFER_PORT) return;
    port.onMessage.addListener((first: ToTransfer) => {
      if (first.type === 'open') hear({ ...first.message, sink: first.hasSink ? sinkInto(port) : undefined });
    });
  });
}
