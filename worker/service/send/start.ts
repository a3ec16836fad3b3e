import * as v from 'valibot';
import { describeError } from '../../../core/describe-error';
import { findObstacle } from '../../../core/http/browser-limits';
import { remedyOf } from '../../../core/http/remedy';
import {
  SEND_PORT,
  sendChannel,
  sendOrderSchema,
  type SendOrder,
  type SendReport,
} from '../../../core/messages/send';
import { roleOf, type Sender } from '../messaging/sender-role';
import { serve } from '../messaging/serve';
import { assistHandshake } from './assist-handshake';
import { keepAwake } from '../platform/contract/keep-awake';
import { platform } from '../platform/current';
import { relayResponse, type Send } from './relay-response';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Who is waiting for each ticket's order. */
const admitted = new Map<string, (order: SendOrder) => void>();

async function carryOut(
  { request, sink }: SendOrder,
  { tab, compartment }: Sender,
  closed: AbortSignal,
  report: Send['report'],
): Promise<void> {
  const over = new AbortController();
  const { timeoutSeconds } = request;
  const timeOut = (): void =>
    over.abort(
      new Error(`The request timed out after ${timeoutSeconds} s. You can allow more time under Options.`),
    );
  const timer =
    timeoutSeconds > 0 ? setTimeout(timeOut, Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS)) : undefined;
  const letSleep = keepAwake();
  closed.addEventListener('abort', () => over.abort());
  const stayOpen = (): void => clearTimeout(timer);
  const send = { request, cookieStoreId: compartment?.cookieStoreId, signal: over.signal, report, stayOpen };
  try {
    const obstacle = findObstacle(request);
    if (obstacle) throw new Error(obstacle);
    report({
      type: 'ended',
      totalMs: await (sink
        ? relayResponse(send, sink)
        : assistHandshake(send, tab?.id ?? chrome.tabs.TAB_ID_NONE)),
    });
  } catch (error) {
    report({ type: 'ended', failure: describeError(error), remedy: remedyOf(error) });
  } finally {
    clearTimeout(timer);
    letSleep();
    over.abort();
  }
}

async function admit(port: chrome.runtime.Port): Promise<void> {
  const ticket = crypto.randomUUID();
  const closed = new AbortController();
  port.onDisconnect.addListener(() => {
    admitted.delete(ticket);
    closed.abort();
  });
  const report = (message: SendReport): void => {
    if (!closed.signal.aborted) port.postMessage(message);
  };

  const { sender = {} } = port;
  if ((await roleOf(sender)) !== 'ui')
    return report({ type: 'ended', failure: 'This page may not send requests.' });
  const compartment = await platform.compartmentOf(sender);
  if (closed.signal.aborted) return;
  admitted.set(ticket, (order) => void carryOut(order, { ...sender, compartment }, closed.signal, report));
  report({ type: 'admitted', ticket });
}

function takeOrder(data: unknown): void {
  const order = v.safeParse(sendOrderSchema, data);
  if (!order.success) return;
  const start = admitted.get(order.output.ticket);
  admitted.delete(order.output.ticket);
  start?.(order.output);
}

export function startSending(): void {
  chrome.runtime.onConnect.addListener((port) => {
    if (port.name === SEND_PORT) void admit(port);
  });
  platform.onTransfer(takeOrder);
  serve(sendChannel, ['ui'], { cleanUp: () => platform.sweepHeaderRules() });
  void platform.sweepHeaderRules();
}
