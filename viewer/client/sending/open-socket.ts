import { signal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';
import { isComputed } from '../../../core/http/auth';
import { findObstacle } from '../../../core/http/browser-limits';
import type { Exchange } from '../../../core/http/exchange';
import { findHeader } from '../../../core/http/find-header';
import { isMixedSocket } from '../../../core/http/mixed-socket';
import { prepareHead } from '../../../core/http/prepare-request';
import type { RequestDraft } from '../../../core/http/request';
import { MessageLog } from '../response/message-log';
import type { ResponseContent } from '../response/response-content';
import { placeOrder } from './place-order';

export interface OpenedSocket {
  /** Has `response`, or else `failure`. */
  exchange: Exchange;
  content?: ResponseContent;
  /** Resolves when the connection has closed. */
  finished: Promise<Exchange>;
}

const NORMAL_CLOSURE = 1000;
const ABNORMAL_CLOSURE = 1006;
const SWITCHING_PROTOCOLS = 101;
const MIXED =
  'Not sent. Beside an https page, the browser opens ws:// only to this computer. Use wss://, or connect from the workbench.';

/** The rule that sets a handshake's headers knows it only by tab and URL, so handshakes take turns. */
let lastHandshake: Promise<unknown> = Promise.resolve();

function describeClose({ code, reason }: CloseEvent): string {
  if (code === ABNORMAL_CLOSURE) return 'The connection was lost (code 1006).';
  return `The connection closed with code ${code}${reason && `: ${reason}`}.`;
}

async function shakeHands(request: RequestDraft, cancelled: AbortSignal): Promise<OpenedSocket> {
  const startedAt = Date.now();
  const { url, headers } = prepareHead(request);
  const protocols = findHeader(headers, 'sec-websocket-protocol')?.split(/\s*,\s*/);
  const log = new MessageLog();
  const closing = signal<string>();
  const closed = Promise.withResolvers<void>();
  let socket: WebSocket | undefined;
  let refusal: string | undefined;

  const order = placeOrder({ request }, cancelled);
  const isMixed = isMixedSocket(url, [...(location.ancestorOrigins ?? [])]);
  if (isMixed) {
    refusal = MIXED;
    order.close();
  }
  void order.socketReady.then(() => {
    try {
      socket = new WebSocket(url, protocols);
    } catch (error) {
      refusal = describeError(error).replace(/^Failed to construct 'WebSocket': /, '');
      return order.close();
    }
    socket.onmessage = ({ data }: MessageEvent<string | Blob>) => log.add('received', data);
    socket.onclose = (event) => {
      closing.value = describeClose(event);
      closed.resolve();
    };
  });
  const response = await order.head;
  const { failure, remedy } = await order.outcome;
  order.close();

  const hangUp = (): void => socket?.close(NORMAL_CLOSURE);
  cancelled.addEventListener('abort', hangUp);
  if (!response || cancelled.aborted) hangUp();
  if (!socket) closed.resolve();
  const post = (text: string): void => {
    if (socket?.readyState !== WebSocket.OPEN)
      throw new Error('The connection is closed. Connect again first.');
    socket.send(text);
    log.add('sent', text);
  };
  const notUpgraded = response && response.status !== SWITCHING_PROTOCOLS;
  const exchange: Exchange = {
    startedAt,
    request,
    response,
    failure: notUpgraded
      ? `The server answered ${response.status} ${response.reason} instead of opening a WebSocket.`
      : (refusal ?? failure),
    remedy: isMixed ? { kind: 'open-in-workbench' } : remedy,
  };
  const finished = closed.promise.then(() => ({ ...exchange, totalMs: Date.now() - startedAt }));
  return { exchange, content: { kind: 'socket', log, post, closing }, finished };
}

/** Opens a WebSocket whose variables are filled, until `cancelled` aborts. Never rejects. */
export async function openSocket(request: RequestDraft, cancelled: AbortSignal): Promise<OpenedSocket> {
  let signed = request;
  try {
    if (isComputed(request.auth) && !findObstacle(request))
      signed = await (await import('./send-authorized')).authorize(request, cancelled);
  } catch (error) {
    const exchange = { startedAt: Date.now(), request, failure: describeError(error) };
    return { exchange, finished: Promise.resolve(exchange) };
  }
  const opened = lastHandshake.then(() => shakeHands(signed, cancelled));
  lastHandshake = opened;
  return opened;
}
