import { createAuth, type Auth } from '../../http/auth';
import { unsupportedAuth } from '../foreign/foreign-request';
import type { Notes } from '../reading/notes';
import type { BrunoAuth } from './bruno-schema';

const GRANTS = new Map([
  ['authorization_code', 'code'],
  ['client_credentials', 'client-credentials'],
  ['password', 'password'],
  ['implicit', 'implicit'],
]);

function readOAuth2(auth: BrunoAuth['oauth2'], notes: Notes): Auth {
  const grant = GRANTS.get(auth.grantType);
  if (!grant) return unsupportedAuth(`OAuth 2.0 with ${auth.grantType || 'no grant'}`, notes);
  const { clientId, clientSecret, scope, username, password, tokenPlacement, tokenQueryKey } = auth;
  const { authorization, token, refresh } = auth.additionalParameters;
  const parameters = Object.entries({ 'sign-in': authorization, token, refresh }).flatMap(([step, rows]) =>
    rows.map(({ name, value, enabled, sendIn }) => {
      const place = sendIn === 'headers' ? 'header' : sendIn === 'body' ? 'body' : 'query';
      return { name, value, enabled, step, place };
    }),
  );
  const inQuery = tokenPlacement === 'url' || tokenPlacement === 'query';
  if (inQuery && tokenQueryKey && tokenQueryKey !== 'access_token')
    notes.add(`The token goes into the query as "access_token", not as "${tokenQueryKey}".`);
  return createAuth('oauth2', {
    ...{ clientId, clientSecret, scope, username, password, parameters },
    grant: grant === 'code' && auth.pkce ? 'code-pkce' : grant,
    signInUrl: auth.authorizationUrl,
    tokenUrl: auth.accessTokenUrl,
    refreshUrl: auth.refreshTokenUrl,
    redirectUri: auth.callbackUrl,
    clientPlace: auth.credentialsPlacement === 'basic_auth_header' ? 'header' : 'body',
    headerPrefix: auth.tokenHeaderPrefix,
    place: inQuery ? 'query' : 'header',
  });
}

function readOAuth1({
  accessToken,
  accessTokenSecret,
  callbackUrl,
  placement,
  ...same
}: BrunoAuth['oauth1']): Auth {
  return createAuth('oauth1', {
    ...same,
    signatureMethod: same.signatureMethod || undefined,
    version: same.version || undefined,
    token: accessToken,
    tokenSecret: accessTokenSecret,
    callback: callbackUrl,
    hashesBody: same.includeBodyHash,
    place: ['', 'header'].includes(placement) ? 'header' : 'query',
  });
}

export function readBrunoAuth(auth: BrunoAuth, notes: Notes): Auth {
  const { mode, apikey, awsv4 } = auth;
  switch (mode) {
    case '':
    case 'none':
      return { kind: 'none' };
    case 'inherit':
      return { kind: 'inherit' };
    case 'basic':
    case 'digest':
    case 'bearer':
      return createAuth(mode, auth[mode]);
    case 'apikey': {
      const place = apikey.placement.startsWith('query') ? 'query' : 'header';
      return createAuth('api-key', { name: apikey.key, value: apikey.value, place });
    }
    case 'awsv4':
      if (awsv4.profileName)
        notes.add(`The AWS profile "${awsv4.profileName}" cannot be read. Enter its keys under Auth.`);
      return createAuth('aws', { ...awsv4, accessKey: awsv4.accessKeyId, secretKey: awsv4.secretAccessKey });
    case 'oauth1':
      return readOAuth1(auth.oauth1);
    case 'oauth2':
      return readOAuth2(auth.oauth2, notes);
    default:
      return unsupportedAuth(mode, notes);
  }
}
