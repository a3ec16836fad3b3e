import * as v from 'valibot';

/** JavaScript for Postman's sandbox. An entry may have several for one moment, and each runs on its own. */
export const scriptSchema = v.object({
  listen: v.picklist(['prerequest', 'test']),
  code: v.string(),
  enabled: v.boolean(),
});
export type Script = v.InferOutput<typeof scriptSchema>;

export const isRunnable = ({ enabled, code }: Script): boolean => enabled && code.trim() !== '';
