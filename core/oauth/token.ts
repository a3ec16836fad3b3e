import type { AuthOf } from '../http/auth';
import type { RequestDraft } from '../http/request';
import { addCredentials, withAuthorization } from '../signing/add-credentials';

export type OAuth2 = AuthOf<'oauth2'>;

/** Times are milliseconds since 1970. */
export interface Token {
  accessToken: string;
  refreshToken?: string;
  obtainedAt: number;
  expiresAt?: number;
}

const RENEWAL_MARGIN_MS = 30_000;

/** A token is renewed shortly before it ends, so that it cannot end on the way. */
export function isFresh({ obtainedAt, expiresAt }: Token, now = Date.now()): boolean {
  return (
    expiresAt === undefined || now < expiresAt - Math.min(RENEWAL_MARGIN_MS, (expiresAt - obtainedAt) / 2)
  );
}

export const usesSignIn = ({ grant }: OAuth2): boolean =>
  grant !== 'client-credentials' && grant !== 'password';

/** All that decides which token a server gives. Requests that agree in it share their token. */
export function tokenIdentity(auth: OAuth2): string {
  const { grant, signInUrl, tokenUrl, clientId, clientSecret, scope, username, password, token } = auth;
  // These two are often made up anew for each send.
  const parameters = auth.parameters.filter(({ name }) => name !== 'state' && name !== 'nonce');
  const client = [signInUrl, tokenUrl, clientId, clientSecret];
  return JSON.stringify([grant, client, scope, username, password, parameters, token]);
}

export function withToken(request: RequestDraft, auth: OAuth2, token: string): RequestDraft {
  if (auth.place === 'query')
    return addCredentials(request, 'query', [{ name: 'access_token', value: token }]);
  return withAuthorization(request, `${auth.headerPrefix.trim()} ${token}`.trim());
}
