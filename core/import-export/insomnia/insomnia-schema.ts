import * as v from 'valibot';
import { flag, group, listOf, text, texts } from '../foreign/lenient-schemas';

const rowSchema = v.pipe(
  v.object({
    ...texts('name', 'value', 'description', 'type', 'fileName'),
    disabled: flag(false),
    multiline: text,
  }),
  v.transform(({ disabled, ...row }) => ({ ...row, enabled: !disabled })),
);

const authSchema = group({
  ...texts('type', 'username', 'password', 'token', 'prefix', 'key', 'value', 'addTo'),
  ...texts('grantType', 'accessTokenUrl', 'authorizationUrl', 'redirectUrl', 'clientId', 'clientSecret'),
  ...texts('scope', 'audience', 'resource', 'tokenPrefix', 'accessToken'),
  ...texts('accessKeyId', 'secretAccessKey', 'sessionToken', 'region', 'service', 'id', 'algorithm', 'ext'),
  ...texts('signatureMethod', 'consumerKey', 'consumerSecret', 'tokenKey', 'tokenSecret', 'privateKey'),
  ...texts('version', 'nonce', 'timestamp', 'callback', 'realm', 'verifier'),
  disabled: flag(false),
  usePkce: flag(false),
  credentialsInBody: flag(false),
  validatePayload: flag(false),
  includeBodyHash: flag(false),
});
export type InsomniaAuth = v.InferOutput<typeof authSchema>;

/** The members of a request or folder that may hold templates. Both formats spell them alike. */
const sentSchema = v.object({
  ...texts('url', 'method'),
  headers: listOf(rowSchema),
  parameters: listOf(rowSchema),
  pathParameters: listOf(rowSchema),
  body: group({ ...texts('mimeType', 'text', 'fileName'), params: listOf(rowSchema) }),
  authentication: authSchema,
});
export type InsomniaSent = v.InferOutput<typeof sentSchema>;

const data = v.optional(v.unknown());

/** Format 4 lists resources of all kinds, each with the id of its parent. */
export const resourceSchema = v.object({
  ...sentSchema.entries,
  ...texts('_id', '_type', 'parentId', 'name', 'description', 'metaSortKey', 'scope', 'contents'),
  ...texts('preRequestScript', 'afterResponseScript', 'settingFollowRedirects'),
  settingSendCookies: flag(true),
  settingDisableRenderRequestBody: flag(false),
  cookies: listOf(v.unknown()),
  environment: data,
  data,
});

/** Format 5 nests them. */
export const nestedSchema = v.object({
  ...sentSchema.entries,
  name: text,
  meta: group(texts('id', 'description', 'sortKey')),
  scripts: group(texts('preRequest', 'afterResponse')),
  settings: group({
    followRedirects: text,
    renderRequestBody: flag(true),
    cookies: group({ send: flag(true) }),
  }),
  environment: data,
  children: v.nullish(v.array(v.unknown())),
});

export const fileSchema = v.object({
  ...texts('type', 'name'),
  meta: group({ description: text }),
  collection: listOf(v.unknown()),
  environments: group({ data, subEnvironments: listOf(v.object({ name: text, data })) }),
  cookieJar: group({ cookies: listOf(v.unknown()) }),
  spec: data,
  testSuites: listOf(v.unknown()),
  certificates: listOf(v.unknown()),
});
