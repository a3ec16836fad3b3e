import * as v from 'valibot';

const text = (blank = ''): v.OptionalSchema<v.StringSchema<undefined>, string> =>
  v.optional(v.string(), blank);
const flag = v.optional(v.boolean(), false);
const place = v.optional(v.picklist(['header', 'query']), 'header');

/** Imported settings that have no effect here, kept for the export. `isJson` marks one that was not text. */
const keptSchema = v.object({ name: v.string(), value: v.string(), isJson: v.optional(v.boolean()) });
export type KeptSetting = v.InferOutput<typeof keptSchema>;
const kept = v.optional(v.array(keptSchema), []);

/** Something more that a server wants in one of OAuth's own requests, such as an audience. */
const oauthParameterSchema = v.object({
  name: v.string(),
  value: v.string(),
  enabled: v.boolean(),
  step: v.picklist(['sign-in', 'token', 'refresh']),
  place: v.picklist(['body', 'query', 'header']),
});
export type OAuthParameter = v.InferOutput<typeof oauthParameterSchema>;

const oauth2Schema = v.object({
  kind: v.literal('oauth2'),
  grant: v.optional(
    v.picklist(['code-pkce', 'code', 'client-credentials', 'password', 'implicit']),
    'code-pkce',
  ),
  signInUrl: text(),
  tokenUrl: text(),
  /** Empty for the token URL. */
  refreshUrl: text(),
  redirectUri: text(),
  clientId: text(),
  clientSecret: text(),
  clientPlace: v.optional(v.picklist(['header', 'body']), 'header'),
  scope: text(),
  username: text(),
  password: text(),
  parameters: v.optional(v.array(oauthParameterSchema), []),
  /** One that was typed or imported. Those that are fetched are never stored. */
  token: text(),
  headerPrefix: text('Bearer'),
  place,
  kept,
});

/** With a realm and a nonce, the first request is signed already. */
const digestSchema = v.object({
  kind: v.literal('digest'),
  username: text(),
  password: text(),
  realm: text(),
  nonce: text(),
  algorithm: text(),
  qop: text(),
  opaque: text(),
  nonceCount: text(),
  clientNonce: text(),
  ignoresChallenge: flag,
  kept,
});

const awsSchema = v.object({
  kind: v.literal('aws'),
  accessKey: text(),
  secretKey: text(),
  sessionToken: text(),
  region: text(),
  service: text(),
  place,
  kept,
});

/** Here and in Hawk, an empty timestamp or nonce is made anew for each request. */
const oauth1Schema = v.object({
  kind: v.literal('oauth1'),
  signatureMethod: text('HMAC-SHA1'),
  consumerKey: text(),
  consumerSecret: text(),
  privateKey: text(),
  token: text(),
  tokenSecret: text(),
  callback: text(),
  verifier: text(),
  realm: text(),
  timestamp: text(),
  nonce: text(),
  version: text('1.0'),
  hashesBody: flag,
  sendsEmpty: flag,
  /** `query` is the body, if that is a form. */
  place,
  kept,
});

const hawkSchema = v.object({
  kind: v.literal('hawk'),
  id: text(),
  secretKey: text(),
  algorithm: text('sha256'),
  ext: text(),
  app: text(),
  delegation: text(),
  timestamp: text(),
  nonce: text(),
  hashesBody: flag,
  kept,
});

export const authSchema = v.variant('kind', [
  v.object({ kind: v.literal('none') }),
  // That of the nearest folder or collection which sets one. Outside a collection it is none.
  v.object({ kind: v.literal('inherit') }),
  v.object({ kind: v.literal('basic'), username: v.string(), password: v.string() }),
  v.object({ kind: v.literal('bearer'), token: v.string() }),
  v.object({ kind: v.literal('api-key'), name: v.string(), value: v.string(), place }),
  oauth2Schema,
  digestSchema,
  awsSchema,
  oauth1Schema,
  hawkSchema,
  // An imported type that we lack. It stops the send.
  v.object({ kind: v.literal('unsupported'), type: text(), kept }),
]);
export type Auth = v.InferOutput<typeof authSchema>;
export type AuthOf<Kind extends Auth['kind']> = Extract<Auth, { kind: Kind }>;

export const AUTH_NAMES: Record<Auth['kind'], string> = {
  none: 'None',
  inherit: 'Inherit',
  basic: 'Basic',
  bearer: 'Bearer token',
  'api-key': 'API key',
  oauth2: 'OAuth 2.0',
  oauth1: 'OAuth 1.0',
  digest: 'Digest',
  aws: 'AWS Signature 4',
  hawk: 'Hawk',
  unsupported: 'Not supported',
};

/** The members that hold a secret, in whichever kind has them. */
export const SECRET_MEMBERS = new Set([
  'password',
  'token',
  'value',
  'clientSecret',
  'secretKey',
  'sessionToken',
  'consumerSecret',
  'tokenSecret',
  'privateKey',
]);

/** Whether the credentials are worked out for each send: a signature, or a token that may have to be fetched. */
export function isComputed({ kind }: Auth): boolean {
  return ['oauth2', 'oauth1', 'digest', 'aws', 'hawk'].includes(kind);
}

/** An auth of that kind, blank but for `members`. */
export function createAuth<Kind extends Auth['kind']>(kind: Kind, members?: object): AuthOf<Kind> {
  const required = { username: '', password: '', token: '', name: 'X-API-Key', value: '' };
  return v.parse(authSchema, { ...required, ...members, kind }) as AuthOf<Kind>;
}

/** Changes each of an auth's own texts. `change` must leave a choice, such as its kind, as it is. */
export function mapAuthTexts<Given extends Auth>(
  auth: Given,
  change: (text: string, member: string) => string,
): Given {
  const changed = Object.entries(auth).flatMap(([member, value]) =>
    typeof value === 'string' ? [[member, change(value, member)] as const] : [],
  );
  return { ...auth, ...Object.fromEntries(changed) };
}
