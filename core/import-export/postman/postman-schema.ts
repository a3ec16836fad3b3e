import * as v from 'valibot';

// Collection format 2.0 and 2.1, as far as it is read. Where the format allows text in place of an object, or null
// in place of a list, these schemas give the long form.

/** Files in the wild hold any JSON value where text is meant. */
export const textSchema = v.pipe(
  v.optional(v.unknown(), ''),
  v.transform((value) => (typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value))),
);
const flag = v.nullish(v.boolean());
const listOf = <Item extends v.GenericSchema>(
  item: Item,
): v.NullishSchema<v.ArraySchema<Item, undefined>, []> => v.nullish(v.array(item), []);
const orText = <Schema extends v.GenericSchema>(
  schema: Schema,
  expand: (text: string) => unknown,
): v.GenericSchema<unknown, v.InferOutput<Schema>> =>
  v.pipe(
    v.unknown(),
    v.transform((value) => (typeof value === 'string' ? expand(value) : value)),
    schema,
  );

const rowSchema = v.object({ key: textSchema, value: textSchema, disabled: flag });
export type PostmanRow = v.InferOutput<typeof rowSchema>;

export const variableSchema = v.object({
  ...rowSchema.entries,
  id: textSchema,
  type: textSchema,
  enabled: flag,
  secret: flag,
});
export type PostmanVariable = v.InferOutput<typeof variableSchema>;

const segments = (separator: string): v.GenericSchema<unknown, string[]> =>
  orText(v.array(textSchema), (text) => text.split(separator));

const urlSchema = v.object({
  raw: textSchema,
  protocol: textSchema,
  auth: v.nullish(v.object({ user: textSchema, password: textSchema })),
  host: v.nullish(segments('.')),
  port: textSchema,
  path: v.nullish(orText(v.array(textSchema), (text) => text.replace(/^\//, '').split('/'))),
  // A null value is a name without `=`.
  query: listOf(v.object({ ...rowSchema.entries, value: v.nullish(textSchema, null) })),
  hash: textSchema,
  variable: listOf(variableSchema),
});
export type PostmanUrl = v.InferOutput<typeof urlSchema>;

/** The settings are under the type's name: an object in 2.0, and rows in 2.1. */
const authSchema = v.looseObject({ type: textSchema });
export type PostmanAuth = v.InferOutput<typeof authSchema>;
export const authRowsSchema = listOf(rowSchema);

const partSchema = v.object({
  ...rowSchema.entries,
  type: textSchema,
  contentType: textSchema,
  src: v.nullish(
    orText(v.array(v.string()), (path) => [path]),
    [],
  ),
});

const bodySchema = v.object({
  mode: textSchema,
  disabled: flag,
  raw: textSchema,
  urlencoded: listOf(rowSchema),
  formdata: listOf(partSchema),
  file: v.nullish(orText(v.object({ src: textSchema, content: textSchema }), (src) => ({ src }))),
  graphql: v.nullish(v.object({ query: textSchema, variables: textSchema })),
  options: v.nullish(v.object({ raw: v.nullish(v.object({ language: textSchema })) })),
});
export type PostmanBody = v.InferOutput<typeof bodySchema>;

const headerLines = (text: string): unknown[] =>
  Array.from(text.matchAll(/^(\/\/ *)?([^:\r\n]+):[ \t]*(.*)/gm), ([, off, key, value]) => ({
    key,
    value,
    disabled: Boolean(off),
  }));

const requestSchema = v.object({
  method: textSchema,
  url: v.nullish(
    orText(urlSchema, (raw) => ({ raw })),
    '',
  ),
  header: v.nullish(orText(v.array(rowSchema), headerLines), []),
  body: v.nullish(bodySchema),
  auth: v.nullish(authSchema),
  description: v.optional(v.unknown()),
  proxy: v.optional(v.unknown()),
  certificate: v.optional(v.unknown()),
});
export type PostmanRequest = v.InferOutput<typeof requestSchema>;

const behaviourSchema = v.object({
  followRedirects: flag,
  disableCookies: flag,
  disableBodyPruning: flag,
  strictSSL: flag,
});
export type PostmanBehaviour = v.InferOutput<typeof behaviourSchema>;

const scriptSchema = v.object({
  exec: v.nullish(
    orText(v.array(textSchema), (text) => text.split('\n')),
    [],
  ),
});

/** A request, a folder or the collection itself. Children are checked as they are reached. */
export const itemSchema = v.object({
  name: textSchema,
  item: v.nullish(v.array(v.unknown())),
  request: v.nullish(orText(requestSchema, (url) => ({ url }))),
  auth: v.nullish(authSchema),
  variable: listOf(variableSchema),
  event: listOf(v.object({ listen: textSchema, disabled: flag, script: v.nullish(scriptSchema) })),
  response: listOf(v.unknown()),
  description: v.optional(v.unknown()),
  protocolProfileBehavior: v.nullish(behaviourSchema),
});
export type PostmanItem = v.InferOutput<typeof itemSchema>;
