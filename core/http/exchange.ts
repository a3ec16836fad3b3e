import * as v from 'valibot';
import { remedySchema } from './remedy';
import { headerSchema, requestSchema } from './request';

/** A response's status and headers, and the request that it answered. */
const answerSchema = v.object({
  method: v.string(),
  url: v.string(),
  status: v.number(),
  headers: v.array(headerSchema),
});

/** A response that led to another request. */
const hopSchema = v.object({
  ...answerSchema.entries,
  /** Why the same URL was asked again, in a sentence. Missing for a redirect. */
  repeat: v.optional(v.string()),
});
export type Hop = v.InferOutput<typeof hopSchema>;

/** All of a response but its body. Its method and URL are those of the last request, after any redirects. */
const responseHeadSchema = v.object({
  ...answerSchema.entries,
  reason: v.string(),
  /** The headers that really went out, as the browser reported them. */
  sentHeaders: v.array(headerSchema),
  hops: v.array(hopSchema),
  firstByteMs: v.number(),
});
export type ResponseHead = v.InferOutput<typeof responseHeadSchema>;

/** One request and what came of it. */
export const exchangeSchema = v.object({
  /** Milliseconds since 1970. */
  startedAt: v.number(),
  request: requestSchema,
  /** Missing while waiting, and when no response came. */
  response: v.optional(responseHeadSchema),
  bodyBytes: v.optional(v.number()),
  totalMs: v.optional(v.number()),
  /** Why the request or its body failed, in plain words. */
  failure: v.optional(v.string()),
  remedy: v.optional(remedySchema),
  /** How `request` may differ from what was sent, when it was rebuilt from the browser's record. */
  caveat: v.optional(v.string()),
});
export type Exchange = v.InferOutput<typeof exchangeSchema>;
