import * as v from 'valibot';
import type { ResponseHead } from '../http/exchange';
import type { Remedy } from '../http/remedy';
import { requestSchema } from '../http/request';
import type { Channel } from './channel';

/**
 * Each send has a runtime port of this name. The port says who is asking, closing it cancels the send,
 * and each side learns from it that the other has gone.
 */
export const SEND_PORT = 'send';

/** What the viewer posts to the service worker directly, since a port cannot carry a stream. */
export const sendOrderSchema = v.object({
  /** From the port's `admitted` report, and good for one order. */
  ticket: v.string(),
  request: requestSchema,
  /** Takes the response's body. Missing for a WebSocket, which the viewer opens itself. */
  sink: v.optional(v.custom<WritableStream<Uint8Array>>((sink) => sink instanceof WritableStream)),
});
export type SendOrder = v.InferOutput<typeof sendOrderSchema>;

/** What the service worker says on the port, in this order. `ended` can come at any point. */
export type SendReport =
  | { type: 'admitted'; ticket: string }
  | { type: 'socket-ready' }
  | { type: 'head'; head: ResponseHead }
  | { type: 'ended'; totalMs?: number; failure?: string; remedy?: Remedy };

export interface SendCalls {
  /** Starts the service worker if it has stopped, and answers once it has removed the rules of lost sends. */
  cleanUp(): void;
}
export const sendChannel: Channel<SendCalls> = { name: 'send' };
