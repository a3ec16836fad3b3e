import * as v from 'valibot';
import { postmanSettingsSchema } from '../../http/request';
import { memberOf } from '../reading/check-shape';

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

export const descriptionSchema = v.pipe(
  v.optional(v.unknown(), ''),
  v.transform((value) => (typeof value === 'object' && value ? memberOf(value, 'content') : value)),
  textSchema,
);

const rowSchema = v.object({
  key: textSchema,
  value: textSchema,
  disabled: flag,
  description: descriptionSchema,
});
export type PostmanRow = v.InferOutput<typeof rowSchema>;

export const variableSchema = v.pipe(
  v.unknown(),
  v.transform(
    (row) =>
      (typeof (memberOf(row, 'value') ?? '') === 'string'
        ? row
        : { ...Object(row), isJson: true }) as unknown,
  ),
  v.object({
    ...rowSchema.entries,
    id: textSchema,
    type: textSchema,
    enabled: flag,
    secret: flag,
    isJson: flag,
  }),
);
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
  graphql: v.nullish(
    v.object({
      query: textSchema,
      variables: textSchema,
      operationName: v.fallback(v.optional(v.string()), undefined),
    }),
  ),
  options: v.nullish(v.object({ raw: v.nullish(v.object({ language: textSchema })) })),
});
export type PostmanBody = v.InferOutput<typeof bodySchema>;

const headerLines = (text: string): unknown[] =>
  Array.from(text.matchAll(/^(\/\/ *)?([^:\r\n]+):[ \t]*(.*)/gm), ([, off, key, value]) => ({
    key,
    value,
    disabled: Boolean(off),
  }));

const headersSchema = v.nullish(orText(v.array(rowSchema), headerLines), []);

const requestSchema = v.object({
  method: textSchema,
  url: v.nullish(
    orText(urlSchema, (raw) => ({ raw })),
    '',
  ),
  header: headersSchema,
  body: v.nullish(bodySchema),
  auth: v.nullish(authSchema),
  description: descriptionSchema,
  proxy: v.optional(v.unknown()),
  certificate: v.optional(v.unknown()),
});
export type PostmanRequest = v.InferOutput<typeof requestSchema>;

const orUrl = orText(requestSchema, (url) => ({ url }));

/** A saved example. A part that is out of shape is not worth refusing the collection for. */
export const responseSchema = v.object({
  name: textSchema,
  originalRequest: v.fallback(v.nullish(orUrl), undefined),
  code: textSchema,
  status: textSchema,
  header: v.fallback(headersSchema, []),
  body: textSchema,
  _postman_previewlanguage: textSchema,
});

const behaviourSchema = v.looseObject({
  ...postmanSettingsSchema.entries,
  followRedirects: flag,
  disableCookies: flag,
  strictSSL: flag,
});
export type PostmanBehaviour = v.InferOutput<typeof behaviourSchema>;

const scriptSchema = v.object({
  exec: v.nullish(
    orText(v.array(textSchema), (text) => text.split('\n')),
    [],
  ),
});

const eventSchema = v.object({ listen: textSchema, disabled: flag, script: v.nullish(scriptSchema) });

/** Postman ignores members that it does not know, so an item can carry what only we have. */
const ownMembersSchema = v.object({
  timeoutSeconds: v.optional(v.pipe(v.number(), v.minValue(0))),
  literalBraces: v.optional(v.boolean()),
  /** The request was made here, and does not follow Postman's rules. */
  ownRules: v.optional(v.boolean()),
  /** Its raw body is a form. */
  isForm: v.optional(v.boolean()),
});
export type OwnMembers = v.InferOutput<typeof ownMembersSchema>;

/** A request, a folder or the collection itself. Children are checked as they are reached. */
export const itemSchema = v.object({
  id: textSchema,
  name: textSchema,
  item: v.nullish(v.array(v.unknown())),
  request: v.nullish(orUrl),
  auth: v.nullish(authSchema),
  variable: listOf(variableSchema),
  event: v.nullish(
    v.pipe(
      v.unknown(),
      v.transform((events) => [events].flat()),
      v.array(eventSchema),
    ),
    [],
  ),
  response: listOf(v.unknown()),
  description: descriptionSchema,
  protocolProfileBehavior: v.nullish(behaviourSchema),
  _verbatimJson: v.optional(ownMembersSchema),
});
export type PostmanItem = v.InferOutput<typeof itemSchema>;
