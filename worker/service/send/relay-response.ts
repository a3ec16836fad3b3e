import { findHeader } from '../../../core/http/find-header';
import type { RequestDraft } from '../../../core/http/request';
import type { SendReport } from '../../../core/messages/send';
import { fetchExchange } from './fetch-exchange';

export interface Send {
  request: RequestDraft;
  /** Of the container or private window that sends. */
  cookieStoreId?: string;
  /** Aborts when the viewer closes the port. */
  signal: AbortSignal;
  report: (report: SendReport) => void;
  /** Lifts the time-out, for a connection that is meant to stay open. */
  stayOpen: () => void;
}

/** Sends an HTTP request, reports its head and writes its body to `sink`. Resolves with the time it all took. */
export async function relayResponse(send: Send, sink: WritableStream<Uint8Array>): Promise<number> {
  const { head, body, explain } = await fetchExchange(send.request, send.signal, send.cookieStoreId);
  const headAt = performance.now();
  if (/^text\/event-stream/i.test(findHeader(head.headers, 'content-type') ?? '')) send.stayOpen();
  send.report({ type: 'head', head });
  try {
    // The sink is closed even after a failure: aborting it would discard the bytes that did arrive.
    await body?.pipeTo(sink, { preventAbort: true, preventClose: true, signal: send.signal });
    return head.firstByteMs + performance.now() - headAt;
  } catch (error) {
    throw await explain(error);
  } finally {
    sink.close().catch(() => undefined);
  }
}
