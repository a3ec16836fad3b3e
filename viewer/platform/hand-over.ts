// How what a runtime message cannot carry reaches the background.
import {
  LOAN_PORT,
  TRANSFER_PORT,
  type FromTransfer,
  type Loan,
  type ToTransfer,
} from '../../core/messages/firefox';
import { readFromPort } from '../../core/port-stream';
import { isFirefox } from './browser';
import { isExtensionAlive } from './extension';
import { openPort } from './ports';

type WithSink = { sink?: WritableStream<Uint8Array> };

/** Firefox has no service worker to take a stream. So the sink stays here, and its bytes come over a port. */
function transferOverPort({ sink, ...message }: WithSink): void {
  const port = openPort<ToTransfer, FromTransfer>(TRANSFER_PORT);
  port.post({ type: 'open', message, hasSink: Boolean(sink) });
  const writer = sink?.getWriter();
  if (!writer) return port.close();
  const take = async (news: FromTransfer): Promise<void> => {
    if (news.type === 'end') return writer.close();
    await writer.write(new Uint8Array(news.bytes));
    port.post({ type: 'taken' });
  };
  const close = (): void => port.close();
  port.onMessage((news) => void take(news).catch(close));
  writer.closed.then(close, close);
}

function portInto(sink: WritableStream<Uint8Array>): MessagePort {
  const { port1, port2 } = new MessageChannel();
  // Either end learns of a failure from its own stream.
  readFromPort(port1)
    .pipeTo(sink)
    .catch(() => undefined);
  return port2;
}

/** Hands the background a message with a stream for it to write to. */
export async function transferToService(message: WithSink): Promise<'sent' | 'blocked' | 'gone'> {
  if (isFirefox()) {
    transferOverPort(message);
    return 'sent';
  }
  let worker: ServiceWorker | null | undefined;
  try {
    worker = (await navigator.serviceWorker.getRegistration())?.active;
  } catch {
    // A frame may not reach a service worker while the site around it may store no data.
    return isExtensionAlive() ? 'blocked' : 'gone';
  }
  if (!worker) return 'gone';
  const port = message.sink && portInto(message.sink);
  worker.postMessage({ ...message, sink: port }, port ? [port] : []);
  return 'sent';
}

/** Gives a URL at which the background can borrow the Blob, until `ended`. */
export function lendBlob(content: Blob, ended: AbortSignal): string {
  const url = URL.createObjectURL(content);
  const port = isFirefox() ? openPort<Loan, never>(LOAN_PORT) : undefined;
  port?.post({ url, content });
  ended.addEventListener('abort', () => {
    URL.revokeObjectURL(url);
    port?.close();
  });
  return url;
}
