import { createAuth, type Auth } from '../../http/auth';
import { unsupportedAuth } from '../foreign/foreign-request';
import type { Notes } from '../reading/notes';
import type { InsomniaAuth } from './insomnia-schema';

const GRANTS = new Map([
  ['authorization_code', 'code'],
  ['client_credentials', 'client-credentials'],
  ['password', 'password'],
  ['implicit', 'implicit'],
]);

function readOAuth2(auth: InsomniaAuth, notes: Notes): Auth {
  const grant = GRANTS.get(auth.grantType || 'authorization_code');
  if (!grant) return unsupportedAuth(`OAuth 2.0 with ${auth.grantType}`, notes);
  const { clientId, clientSecret, scope, username, password, audience, resource, tokenPrefix } = auth;
  const steps = { code: ['sign-in', 'token'], implicit: ['sign-in'] }[grant] ?? ['token'];
  const parameters = Object.entries({ audience, resource })
    .filter(([, value]) => value)
    .flatMap(([name, value]) =>
      steps.map((step) => ({ name, value, enabled: true, step, place: step === 'token' ? 'body' : 'query' })),
    );
  return createAuth('oauth2', {
    ...{ clientId, clientSecret, scope, username, password, parameters },
    grant: grant === 'code' && auth.usePkce ? 'code-pkce' : grant,
    signInUrl: auth.authorizationUrl,
    tokenUrl: auth.accessTokenUrl,
    redirectUri: auth.redirectUrl,
    clientPlace: auth.credentialsInBody ? 'body' : 'header',
    headerPrefix: tokenPrefix === 'NO_PREFIX' ? '' : tokenPrefix || 'Bearer',
    token: auth.accessToken,
  });
}

function readOAuth1(auth: InsomniaAuth): Auth {
  const {
    consumerKey,
    consumerSecret,
    tokenSecret,
    privateKey,
    nonce,
    timestamp,
    callback,
    realm,
    verifier,
  } = auth;
  return createAuth('oauth1', {
    ...{ consumerKey, consumerSecret, tokenSecret, privateKey, nonce, timestamp, callback, realm, verifier },
    signatureMethod: auth.signatureMethod || undefined,
    version: auth.version || undefined,
    token: auth.tokenKey,
    hashesBody: auth.includeBodyHash,
  });
}

export function readInsomniaAuth(auth: InsomniaAuth, notes: Notes): Auth {
  const { type, username, password, token, prefix, key, value, addTo } = auth;
  if (!type) return { kind: 'inherit' };
  if (type === 'none') return { kind: 'none' };
  if (auth.disabled) {
    notes.add('Auth that is switched off was left out.');
    return { kind: 'none' };
  }
  switch (type) {
    case 'basic':
    case 'digest':
      return createAuth(type, { username, password });
    case 'bearer':
      if (['', 'Bearer'].includes(prefix.trim())) return { kind: 'bearer', token };
      return createAuth('api-key', { name: 'Authorization', value: `${prefix.trim()} ${token}` });
    case 'apikey':
      if (addTo === 'cookie') return createAuth('api-key', { name: 'Cookie', value: `${key}=${value}` });
      return createAuth('api-key', { name: key, value, place: addTo === 'queryParams' ? 'query' : 'header' });
    case 'oauth2':
      return readOAuth2(auth, notes);
    case 'oauth1':
      return readOAuth1(auth);
    case 'iam': {
      const { accessKeyId: accessKey, secretAccessKey: secretKey, sessionToken, region, service } = auth;
      return createAuth('aws', { accessKey, secretKey, sessionToken, region, service });
    }
    case 'hawk': {
      const { id, ext, algorithm, validatePayload: hashesBody } = auth;
      return createAuth('hawk', { id, ext, hashesBody, secretKey: key, algorithm: algorithm || undefined });
    }
    default:
      return unsupportedAuth(type, notes);
  }
}
