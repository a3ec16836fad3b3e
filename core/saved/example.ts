import * as v from 'valibot';
import { headerSchema, requestSchema } from '../http/request';

/** A response that is kept with a saved request, to show what it answers. */
export const exampleSchema = v.object({
  name: v.string(),
  /** The request that got this response, where that is known. */
  request: v.optional(requestSchema),
  status: v.number(),
  reason: v.string(),
  headers: v.array(headerSchema),
  body: v.string(),
  /** Such as `json`. Many examples say their type only so. */
  language: v.optional(v.string()),
});
export type Example = v.InferOutput<typeof exampleSchema>;
