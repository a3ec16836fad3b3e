import * as v from 'valibot';

export const authSchema = v.variant('kind', [
  v.object({ kind: v.literal('none') }),
  // That of the nearest folder or collection which sets one. Outside a collection it is none.
  v.object({ kind: v.literal('inherit') }),
  v.object({ kind: v.literal('basic'), username: v.string(), password: v.string() }),
  v.object({ kind: v.literal('bearer'), token: v.string() }),
  v.object({
    kind: v.literal('api-key'),
    name: v.string(),
    value: v.string(),
    place: v.picklist(['header', 'query']),
  }),
]);
export type Auth = v.InferOutput<typeof authSchema>;
