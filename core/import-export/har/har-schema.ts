import * as v from 'valibot';

// HAR 1.2, as far as it is read. Tools leave out much that the format requires, so only a request's method and URL
// must be there.

const text = v.nullish(v.string(), '');
/** Some tools write a number. */
const value = v.pipe(
  v.unknown(),
  v.transform((given) => (typeof given === 'number' ? String(given) : given)),
);
const headers = v.nullish(v.array(v.object({ name: v.string(), value: v.pipe(value, v.string()) })), []);
const milliseconds = v.nullish(v.number(), -1);

const postDataSchema = v.object({
  mimeType: text,
  text,
  /** The format has no way to hold a binary request body; these are the members that tools add. */
  encoding: text,
  _encoding: text,
  params: v.nullish(
    v.array(
      v.object({
        name: v.string(),
        value: v.optional(v.pipe(value, text), ''),
        fileName: text,
        contentType: text,
      }),
    ),
    [],
  ),
});
export type HarPostData = v.InferOutput<typeof postDataSchema>;

const requestSchema = v.object({
  method: v.string(),
  url: v.string(),
  headers,
  bodySize: v.nullish(v.number(), -1),
  postData: v.nullish(postDataSchema),
  /** Our own exports set this where `{{name}}` stands for a variable. */
  _variables: v.nullish(v.boolean()),
});
export type HarRequest = v.InferOutput<typeof requestSchema>;

const contentSchema = v.object({
  size: v.nullish(v.number(), -1),
  text: v.nullish(v.string()),
  encoding: text,
});
export type HarContent = v.InferOutput<typeof contentSchema>;

export const entrySchema = v.object({
  startedDateTime: v.pipe(
    v.string(),
    v.check(
      (date) => /^\d{4}-\d\d-\d\d/.test(date) && !Number.isNaN(Date.parse(date)),
      'an ISO 8601 date and time',
    ),
  ),
  time: milliseconds,
  request: requestSchema,
  response: v.nullish(
    v.object({
      status: v.nullish(v.number(), 0),
      statusText: text,
      headers,
      content: v.nullish(contentSchema, {}),
      _error: v.optional(v.unknown()),
    }),
    {},
  ),
  timings: v.nullish(v.object({ receive: milliseconds }), {}),
  _webSocketMessages: v.nullish(v.array(v.unknown()), []),
});
export type HarEntry = v.InferOutput<typeof entrySchema>;

export const harSchema = v.object({ log: v.object({ version: text, entries: v.array(v.unknown()) }) });
