import { fromBase64, toBase64 } from '../../core/http/base64';
import type { RelayReply } from '../../core/messages/rules';
import { BODILESS_STATUSES } from '../../core/rules/bodiless-statuses';
import type { RelayOrder } from '../../core/rules/relay-order';
import { listHeaders, makeResponse } from './made-response';
import { link, post } from './page-link';
import { warn } from './page-setup';

const UPLOAD_PIECE_BYTES = 1_000_000;

let lastId = 0;

/** One call's line to the service worker. */
interface Line {
  send(order: RelayOrder): void;
  /** Sends an order and waits for its reply. */
  ask(order: RelayOrder): Promise<RelayReply>;
  close(): void;
}

function openLine({ url, signal }: Request): Line {
  const id = ++lastId;
  const closed = new AbortController();
  const failure = Promise.withResolvers<never>();
  // A failure can come while nothing is being asked.
  failure.promise.catch(() => undefined);
  let answer: ((reply: RelayReply) => void) | undefined;

  const send = (order: RelayOrder): void => {
    if (!closed.signal.aborted) post('verbatim-json:to-bridge', { type: 'relay', id, order });
  };
  const close = (): void => {
    closed.abort();
    post('verbatim-json:to-bridge', { type: 'relay-close', id });
  };
  const fail = (reason: unknown): void => {
    failure.reject(reason);
    close();
  };
  const hear = (reply: RelayReply): void => {
    if (reply.type !== 'failed') return answer?.(reply);
    warn(url, reply.cause);
    fail(new TypeError('Failed to fetch'));
  };
  signal.addEventListener('abort', () => fail(signal.reason), { signal: closed.signal });
  link.addEventListener(
    'verbatim-json:to-wrapper',
    ({ detail }) => detail.type === 'relay' && detail.id === id && hear(detail.reply),
    { signal: closed.signal },
  );
  const ask = (order: RelayOrder): Promise<RelayReply> =>
    new Promise((resolve, reject) => {
      answer = resolve;
      if (closed.signal.aborted) failure.promise.catch(reject);
      else closed.signal.onabort = () => void failure.promise.catch(reject);
      send(order);
    });
  return { send, ask, close };
}

/** Has the service worker send a call that "Allow CORS" covers. The body streams as the app reads it. */
export async function relay(request: Request): Promise<Response> {
  const upload = new Uint8Array(await request.arrayBuffer());
  request.signal.throwIfAborted();
  const line = openLine(request);
  for (let at = 0; at < upload.length; at += UPLOAD_PIECE_BYTES)
    line.send({ type: 'upload', base64: toBase64(upload.subarray(at, at + UPLOAD_PIECE_BYTES)) });

  const { method, url } = request;
  const head = await line.ask({
    type: 'send',
    request: {
      method,
      url,
      headers: listHeaders(request.headers),
      withCookies: request.credentials === 'include',
      followRedirects: request.redirect === 'follow',
    },
  });
  if (head.type !== 'head') throw new TypeError('Failed to fetch');
  if (method === 'HEAD' || BODILESS_STATUSES.includes(head.status)) {
    line.close();
    return makeResponse(head, null);
  }
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const reply = await line.ask({ type: 'pull' });
      if (reply.type === 'chunk') return controller.enqueue(fromBase64(reply.base64));
      controller.close();
      line.close();
    },
    cancel: () => line.close(),
  });
  return makeResponse(head, body);
}
