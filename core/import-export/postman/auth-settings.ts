import type { Auth, AuthOf, OAuthParameter } from '../../http/auth';

export type PostmanKind = Exclude<Auth['kind'], 'none' | 'inherit' | 'unsupported'>;

/** Postman's key, and for a choice its value for each of ours. The first is what any other value means. */
export type Setting = string | { key: string; values: Record<string, string | boolean> };

interface AuthType<Kind extends PostmanKind> {
  type: string;
  settings: Partial<Record<keyof AuthOf<Kind>, Setting>>;
}

/** How each kind of auth is spelled in a Postman collection, for reading and for writing. */
export const AUTH_TYPES: { [Kind in PostmanKind]: AuthType<Kind> } = {
  basic: { type: 'basic', settings: { username: 'username', password: 'password' } },
  bearer: { type: 'bearer', settings: { token: 'token' } },
  'api-key': {
    type: 'apikey',
    settings: {
      name: 'key',
      value: 'value',
      place: { key: 'in', values: { header: 'header', query: 'query' } },
    },
  },
  oauth2: {
    type: 'oauth2',
    settings: {
      grant: {
        key: 'grant_type',
        values: {
          code: 'authorization_code',
          'code-pkce': 'authorization_code_with_pkce',
          'client-credentials': 'client_credentials',
          password: 'password_credentials',
          implicit: 'implicit',
        },
      },
      signInUrl: 'authUrl',
      tokenUrl: 'accessTokenUrl',
      refreshUrl: 'refreshTokenUrl',
      redirectUri: 'redirect_uri',
      clientId: 'clientId',
      clientSecret: 'clientSecret',
      clientPlace: { key: 'client_authentication', values: { header: 'header', body: 'body' } },
      scope: 'scope',
      username: 'username',
      password: 'password',
      token: 'accessToken',
      headerPrefix: 'headerPrefix',
      place: { key: 'addTokenTo', values: { header: 'header', query: 'queryParams' } },
    },
  },
  oauth1: {
    type: 'oauth1',
    settings: {
      signatureMethod: 'signatureMethod',
      consumerKey: 'consumerKey',
      consumerSecret: 'consumerSecret',
      privateKey: 'privateKey',
      token: 'token',
      tokenSecret: 'tokenSecret',
      callback: 'callback',
      verifier: 'verifier',
      realm: 'realm',
      timestamp: 'timestamp',
      nonce: 'nonce',
      version: 'version',
      hashesBody: 'includeBodyHash',
      sendsEmpty: 'addEmptyParamsToSign',
      place: { key: 'addParamsToHeader', values: { query: false, header: true } },
    },
  },
  digest: {
    type: 'digest',
    settings: {
      username: 'username',
      password: 'password',
      realm: 'realm',
      nonce: 'nonce',
      algorithm: 'algorithm',
      qop: 'qop',
      opaque: 'opaque',
      nonceCount: 'nonceCount',
      clientNonce: 'clientNonce',
      ignoresChallenge: 'disableRetryRequest',
    },
  },
  aws: {
    type: 'awsv4',
    settings: {
      accessKey: 'accessKey',
      secretKey: 'secretKey',
      sessionToken: 'sessionToken',
      region: 'region',
      service: 'service',
      place: { key: 'addAuthDataToQuery', values: { header: false, query: true } },
    },
  },
  hawk: {
    type: 'hawk',
    settings: {
      id: 'authId',
      secretKey: 'authKey',
      algorithm: 'algorithm',
      ext: 'extraData',
      app: 'app',
      delegation: 'delegation',
      timestamp: 'timestamp',
      nonce: 'nonce',
      hashesBody: 'includePayloadHash',
    },
  },
};

export const PARAMETER_LISTS: Record<OAuthParameter['step'], string> = {
  'sign-in': 'authRequestParams',
  token: 'tokenRequestParams',
  refresh: 'refreshRequestParams',
};

export const PARAMETER_PLACES: Record<OAuthParameter['place'], string> = {
  body: 'request_body',
  query: 'request_url',
  header: 'request_header',
};
