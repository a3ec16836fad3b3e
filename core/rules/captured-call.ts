import * as v from 'valibot';
import { MAX_CAPTURED_BODY_BYTES } from './capture-limits';
import { webOriginOf } from './origin';
import { RULE_KINDS } from './rule-kinds';

// A page can forge any of this, so each part has a bound.
const shortText = v.pipe(v.string(), v.maxLength(1000));
const longText = v.pipe(v.string(), v.maxLength(65_536));
const amount = v.pipe(v.number(), v.minValue(0), v.maxValue(1e13));
const webUrl = v.pipe(
  longText,
  v.check((url) => webOriginOf(url) !== undefined),
);
const headersSchema = v.pipe(v.array(v.object({ name: shortText, value: longText })), v.maxLength(200));

const bodySchema = v.object({
  base64: v.pipe(
    v.string(),
    v.maxLength(Math.ceil(MAX_CAPTURED_BODY_BYTES / 3) * 4),
    v.check((text) => text.length % 4 === 0 && /^[\w+/]*={0,2}$/.test(text) && !text.includes('_')),
  ),
  /** `cut`: only the start was kept. `rebuilt`: the browser gave a parsed value, which was written out again. */
  fidelity: v.picklist(['exact', 'cut', 'rebuilt']),
});
export type CapturedBody = v.InferOutput<typeof bodySchema>;

const callSchema = v.object({
  api: v.picklist(['fetch', 'XHR']),
  startedAt: amount,
  method: shortText,
  url: webUrl,
  headers: headersSchema,
  withCookies: v.boolean(),
  acting: v.pipe(v.array(v.picklist(RULE_KINDS)), v.maxLength(RULE_KINDS.length)),
  response: v.optional(
    v.object({ status: amount, reason: shortText, url: webUrl, headers: headersSchema, firstByteMs: amount }),
  ),
  /** Missing until the call has ended. */
  totalMs: v.optional(amount),
  failure: v.optional(shortText),
});
export type CapturedCall = v.InferOutput<typeof callSchema>;

/** A call so far. Each replaces the last report of the same `serial`, but a body is reported only once. */
export const reportSchema = v.object({
  serial: amount,
  first: v.boolean(),
  call: callSchema,
  requestBody: v.optional(bodySchema),
  responseBody: v.optional(bodySchema),
});
export type Report = v.InferOutput<typeof reportSchema>;
