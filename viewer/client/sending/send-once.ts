import type { Exchange } from '../../../core/http/exchange';
import type { RequestDraft } from '../../../core/http/request';
import { CANCELLED, placeOrder, type Outcome } from './place-order';

export interface SentRequest {
  /** Has `response`, or else `failure`. */
  exchange: Exchange;
  /** Read it to its end or cancel it. It fails with the cause if the body does, and is empty without a response. */
  body: ReadableStream<Uint8Array>;
  /** The exchange with its size, total time and any failure, once `body` has ended. Never rejects. */
  finished: Promise<Exchange>;
}

export function unanswered(exchange: Exchange): SentRequest {
  return { exchange, body: new Blob().stream(), finished: Promise.resolve(exchange) };
}

/** Sends a request exactly as given. Resolves when the head or a failure is known, and never rejects. */
export async function sendOnce(request: RequestDraft, signal?: AbortSignal): Promise<SentRequest> {
  const startedAt = Date.now();
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const order = placeOrder({ request, sink: writable }, signal);
  const response = await order.head;
  if (!response) {
    order.close();
    void readable.cancel();
    return unanswered({ startedAt, request, ...(await order.outcome) });
  }

  const exchange = { startedAt, request, response };
  const finished = Promise.withResolvers<Exchange>();
  const reader = readable.getReader();
  let bodyBytes = 0;
  let brokenBy: string | undefined;
  const finish = ({ totalMs = Date.now() - startedAt, failure }: Outcome): void => {
    finished.resolve({ ...exchange, bodyBytes, totalMs, failure });
    order.close();
  };
  // The stream does not notice that its writer has gone.
  void order.broken.then((failure) => {
    brokenBy = failure;
    finish({ failure });
    reader.cancel().catch(() => undefined);
  });

  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const { value } = await reader.read();
    bodyBytes += value?.length ?? 0;
    if (value) return controller.enqueue(value);
    const outcome = brokenBy ? { failure: brokenBy } : await order.outcome;
    finish(outcome);
    if (outcome.failure) throw new Error(outcome.failure);
    controller.close();
  };
  // With no queue, a failure cannot discard bytes that arrived before it.
  const body = new ReadableStream(
    { pull, cancel: () => finish({ failure: CANCELLED }) },
    { highWaterMark: 0 },
  );
  return { exchange, body, finished: finished.promise };
}
