import * as v from 'valibot';
import { authSchema, type Auth } from './auth';

export const headerSchema = v.object({ name: v.string(), value: v.string() });
export type Header = v.InferOutput<typeof headerSchema>;

/** A row of a header, parameter or form table. A row that is switched off is kept but not sent. */
const fieldSchema = v.object({
  name: v.string(),
  value: v.string(),
  enabled: v.boolean(),
  /** How an imported parameter's value is encoded once it is on, such as `a,b`. It holds while it spells the value. */
  spelling: v.optional(v.string()),
});
export type Field = v.InferOutput<typeof fieldSchema>;

/** A file's bytes travel with the request, so that it survives a reload, history and export. */
const attachmentSchema = v.object({ fileName: v.string(), type: v.string(), base64: v.string() });
export type Attachment = v.InferOutput<typeof attachmentSchema>;

const partSchema = v.object({
  ...fieldSchema.entries,
  file: v.optional(attachmentSchema),
  /** The `Content-Type` of a part that is text. */
  type: v.optional(v.string()),
  /** What an imported collection said of a file that it did not include. It holds while the file is empty. */
  missingFile: v.optional(v.object({ path: v.string(), enabled: v.boolean() })),
});
export type Part = v.InferOutput<typeof partSchema>;

export const TEXT_LANGUAGES = ['text', 'xml', 'html', 'javascript'] as const;

const bodySchema = v.variant('kind', [
  v.object({ kind: v.literal('none') }),
  v.object({ kind: v.literal('json'), text: v.string() }),
  v.object({ kind: v.literal('text'), text: v.string(), language: v.optional(v.picklist(TEXT_LANGUAGES)) }),
  // The encoded text is the truth and the table a view of it, so untouched fields keep their encoding.
  v.object({ kind: v.literal('form'), text: v.string(), disabled: v.array(fieldSchema) }),
  v.object({ kind: v.literal('multipart'), parts: v.array(partSchema) }),
  v.object({
    kind: v.literal('file'),
    file: v.optional(attachmentSchema),
    missingPath: v.optional(v.string()),
  }),
  v.object({
    kind: v.literal('graphql'),
    query: v.string(),
    variables: v.string(),
    operationName: v.optional(v.string()),
  }),
]);
export type Body = v.InferOutput<typeof bodySchema>;

export type { Auth };

/** Kept beside the tables, because the rows of a query or a form are only a view of its text. */
const fieldDescriptionSchema = v.object({
  place: v.picklist(['path', 'query', 'header', 'body']),
  name: v.string(),
  text: v.string(),
});
export type FieldDescription = v.InferOutput<typeof fieldDescriptionSchema>;

/** Postman's `protocolProfileBehavior`. Those that a browser cannot follow are kept for export. */
export const postmanSettingsSchema = v.looseObject({
  disableBodyPruning: v.nullish(v.boolean()),
  followAuthorizationHeader: v.nullish(v.boolean()),
  followOriginalHttpMethod: v.nullish(v.boolean()),
  removeRefererHeaderOnRedirect: v.nullish(v.boolean()),
  maxRedirects: v.nullish(v.number()),
  disabledSystemHeaders: v.nullish(v.record(v.string(), v.unknown())),
});

/** A request as the editor shows it. Any text in it may hold `{{variables}}`. Plain JSON, so it can be stored. */
export const requestSchema = v.object({
  method: v.string(),
  /** As typed, with the query: the parameter table is a view of it. */
  url: v.string(),
  disabledParameters: v.array(fieldSchema),
  headers: v.array(fieldSchema),
  body: bodySchema,
  auth: authSchema,
  useCookies: v.boolean(),
  /** Answers a 401 with the login that the browser has stored for the site. */
  useLogin: v.optional(v.boolean()),
  followRedirects: v.boolean(),
  /** Zero waits for ever. */
  timeoutSeconds: v.pipe(v.number(), v.minValue(0)),
  /** Sends `{{name}}` as written instead of filling it in. */
  literalBraces: v.optional(v.boolean()),
  /** Fills and encodes as Postman does. Without it, a request keeps the bytes that it always sent. */
  postmanRules: v.optional(v.boolean()),
  postmanSettings: v.optional(postmanSettingsSchema),
  /** The values of `:name` in the URL's path. */
  pathVariables: v.optional(v.array(headerSchema)),
  fieldDescriptions: v.optional(v.array(fieldDescriptionSchema)),
});
export type RequestDraft = v.InferOutput<typeof requestSchema>;

export function createRequest(changes: Partial<RequestDraft> = {}): RequestDraft {
  return {
    method: 'GET',
    url: '',
    disabledParameters: [],
    headers: [],
    body: { kind: 'none' },
    auth: { kind: 'none' },
    useCookies: true,
    followRedirects: true,
    timeoutSeconds: 120,
    ...changes,
  };
}
