import * as v from 'valibot';
import { flag, group, listOf, text, texts } from '../foreign/lenient-schemas';
import { dataText } from '../reading/exact-data';

/** A variable's value, or an example's body, may be any JSON. */
const anyText = v.pipe(v.nullish(v.unknown(), ''), v.transform(dataText));

const row = { ...texts('name', 'description', 'type'), value: anyText, enabled: flag(true) };
const rows = listOf(v.object({ ...row, secret: flag(false) }));
export type BrunoRow = v.InferOutput<typeof rows>[number];

const partSchema = v.object({
  ...row,
  contentType: text,
  value: v.nullish(v.union([v.array(text), text]), ''),
});

const bodySchema = group({
  ...texts('mode', 'json', 'text', 'xml', 'sparql'),
  formUrlEncoded: rows,
  multipartForm: listOf(partSchema),
  graphql: group(texts('query', 'variables')),
  file: listOf(v.object({ ...texts('filePath', 'contentType'), selected: flag(true) })),
  ws: listOf(v.unknown()),
});

const login = group(texts('username', 'password'));
const extraParameters = listOf(v.object({ ...row, sendIn: text }));
const authSchema = group({
  mode: text,
  basic: login,
  digest: login,
  bearer: group({ token: text }),
  apikey: group(texts('key', 'value', 'placement')),
  awsv4: group(texts('accessKeyId', 'secretAccessKey', 'sessionToken', 'service', 'region', 'profileName')),
  oauth1: group({
    ...texts('consumerKey', 'consumerSecret', 'accessToken', 'accessTokenSecret', 'callbackUrl', 'verifier'),
    ...texts('signatureMethod', 'privateKey', 'timestamp', 'nonce', 'version', 'realm', 'placement'),
    includeBodyHash: flag(false),
  }),
  oauth2: group({
    ...texts(
      'grantType',
      'username',
      'password',
      'callbackUrl',
      'authorizationUrl',
      'accessTokenUrl',
      'scope',
    ),
    ...texts(
      'refreshTokenUrl',
      'clientId',
      'clientSecret',
      'credentialsPlacement',
      'tokenPlacement',
      'tokenQueryKey',
    ),
    tokenHeaderPrefix: v.nullish(v.string(), 'Bearer'),
    pkce: flag(false),
    additionalParameters: group({
      authorization: extraParameters,
      token: extraParameters,
      refresh: extraParameters,
    }),
  }),
});
export type BrunoAuth = v.InferOutput<typeof authSchema>;

/** A request, or the defaults that a folder has for its requests. */
const requestSchema = group({
  ...texts('url', 'method', 'tests', 'docs'),
  headers: rows,
  params: rows,
  body: bodySchema,
  auth: authSchema,
  script: group(texts('req', 'res')),
  vars: group({ req: rows, res: rows }),
  assertions: rows,
});
export type BrunoRequest = v.InferOutput<typeof requestSchema>;

const rootSchema = group({ request: requestSchema, docs: text, meta: group({ seq: text }) });
export type BrunoRoot = v.InferOutput<typeof rootSchema>;

const exampleSchema = v.object({
  name: text,
  response: group({
    ...texts('status', 'statusText'),
    headers: rows,
    body: group({ type: text, content: anyText }),
  }),
});

export const itemSchema = v.object({
  ...texts('type', 'name', 'seq'),
  request: requestSchema,
  root: rootSchema,
  settings: group({ followRedirects: flag(true), encodeUrl: flag(false), timeout: text }),
  examples: listOf(exampleSchema),
  items: listOf(v.unknown()),
});
export type BrunoItem = v.InferOutput<typeof itemSchema>;

export const environmentSchema = v.object({ name: text, variables: rows });
export type BrunoEnvironment = v.InferOutput<typeof environmentSchema>;

export const collectionSchema = v.object({
  name: text,
  items: v.array(v.unknown()),
  environments: listOf(environmentSchema),
  root: rootSchema,
  brunoConfig: v.optional(v.unknown()),
});
