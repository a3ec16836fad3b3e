import * as v from 'valibot';
import { headerSchema } from '../http/request';

const relayedRequestSchema = v.object({
  method: v.string(),
  url: v.string(),
  headers: v.array(headerSchema),
  withCookies: v.boolean(),
  followRedirects: v.boolean(),
});
export type RelayedRequest = v.InferOutput<typeof relayedRequestSchema>;

/** The request's body comes first, in pieces. After `send`, each `pull` gets a `chunk` or the `end`. */
export const relayOrderSchema = v.variant('type', [
  v.object({ type: v.literal('upload'), base64: v.string() }),
  v.object({ type: v.literal('send'), request: relayedRequestSchema }),
  v.object({ type: v.literal('pull') }),
]);
export type RelayOrder = v.InferOutput<typeof relayOrderSchema>;
