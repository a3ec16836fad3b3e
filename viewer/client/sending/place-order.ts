import { describeError } from '../../../core/describe-error';
import type { ResponseHead } from '../../../core/http/exchange';
import { RemediableError, remedyOf, type Remedy } from '../../../core/http/remedy';
import { checkShape } from '../../../core/saved/versioned';
import {
  SEND_PORT,
  sendChannel,
  sendOrderSchema,
  type SendOrder,
  type SendReport,
} from '../../../core/messages/send';
import { connect } from '../../platform/connect';
import { isExtensionAlive } from '../../platform/extension';
import { transferToService } from '../../platform/hand-over';
import { openPort } from '../../platform/ports';

export interface Outcome {
  totalMs?: number;
  failure?: string;
  remedy?: Remedy;
}

/** The viewer's side of one send. None of its promises rejects. */
export interface PlacedOrder {
  /** For a WebSocket: its handshake will now get the typed headers. */
  socketReady: Promise<void>;
  /** Undefined if no response came. */
  head: Promise<ResponseHead | undefined>;
  outcome: Promise<Outcome>;
  /** Settles if the send was cancelled or the service worker was lost: nothing more will be written to the sink. */
  broken: Promise<string>;
  close: () => void;
}

export const CANCELLED = 'The request was cancelled.';
const STOPPED =
  "The browser stopped the extension's service worker during this request. The server may have received it: check before you send it again.";
const UPDATED = 'Verbatim JSON was updated or switched off. Reload this page to go on: your edits are kept.';
const SITE_DATA_BLOCKED =
  'Not sent. The browser\'s "On-device site data" setting forbids sites to store data, which also stops sending from beside a page. The workbench can send it.';

async function postOrder(order: SendOrder): Promise<void> {
  // The service worker ignores a malformed order, which would leave this send waiting for ever.
  const checked = checkShape(sendOrderSchema, order, 'The request');
  const result = await transferToService(checked);
  if (result === 'blocked') throw new RemediableError(SITE_DATA_BLOCKED, { kind: 'open-in-workbench' });
  if (result === 'gone') throw new Error(UPDATED);
}

/** Hands a request to the service worker, and follows its reports. */
export function placeOrder(order: Omit<SendOrder, 'ticket'>, signal?: AbortSignal): PlacedOrder {
  const socketReady = Promise.withResolvers<void>();
  const head = Promise.withResolvers<ResponseHead | undefined>();
  const outcome = Promise.withResolvers<Outcome>();
  const broken = Promise.withResolvers<string>();
  const port = isExtensionAlive() ? openPort<never, SendReport>(SEND_PORT) : undefined;

  const end = (result: Outcome): void => {
    head.resolve(undefined);
    outcome.resolve(result);
  };
  const breakOff = (failure: string, remedy?: Remedy): void => {
    broken.resolve(failure);
    end({ failure, remedy });
    signal?.removeEventListener('abort', close);
    port?.close();
  };
  const close = (): void => breakOff(CANCELLED);

  port?.onMessage((report) => {
    if (report.type === 'admitted')
      postOrder({ ...order, ticket: report.ticket }).catch((error: unknown) =>
        breakOff(describeError(error), remedyOf(error)),
      );
    else if (report.type === 'socket-ready') socketReady.resolve();
    else if (report.type === 'head') head.resolve(report.head);
    else end({ totalMs: report.totalMs, failure: report.failure, remedy: report.remedy });
  });
  port?.onClose(() => {
    breakOff(isExtensionAlive() ? STOPPED : UPDATED);
    connect(sendChannel)
      .cleanUp()
      .catch(() => undefined);
  });
  signal?.addEventListener('abort', close);
  if (signal?.aborted) close();
  if (!port) breakOff(UPDATED);
  return {
    socketReady: socketReady.promise,
    head: head.promise,
    outcome: outcome.promise,
    broken: broken.promise,
    close,
  };
}
