import type { OAuthParameter } from '../http/auth';
import { createRequest, type Header, type RequestDraft } from '../http/request';
import { percentEncode, withPairs, withParameters } from '../signing/add-credentials';
import type { OAuth2, Token } from './token';

export type Grant = Record<string, string>;

export function rowsOf(values: Grant): Header[] {
  return Object.entries(values).flatMap(([name, value]) => (value ? [{ name, value }] : []));
}

export function ownParameters({ parameters }: OAuth2, step: OAuthParameter['step']): OAuthParameter[] {
  return parameters.filter((row) => row.enabled && row.name && row.step === step);
}

/** The grant that needs no sign-in. */
export function directGrant({ grant, username, password, scope }: OAuth2): Grant {
  if (grant === 'password') return { grant_type: 'password', username, password, scope };
  return { grant_type: 'client_credentials', scope };
}

/**
 * The requests to try in turn. RFC 6749 has the client's id and secret encoded inside Basic auth, but many servers
 * do not decode them, so where that matters they go as typed first.
 */
export function tokenRequests(auth: OAuth2, grant: Grant): RequestDraft[] {
  const isRefresh = 'refresh_token' in grant;
  const own = ownParameters(auth, isRefresh ? 'refresh' : 'token');
  const placed = (place: OAuthParameter['place']): Header[] =>
    own.filter((row) => row.place === place).map(({ name, value }) => ({ name, value }));
  const [username, password] = [auth.clientId.trim(), auth.clientSecret.trim()];
  const isBasic = auth.clientPlace === 'header' && password !== '';
  const fields = rowsOf(isBasic ? grant : { ...grant, client_id: username, client_secret: password });
  const request = createRequest({
    method: 'POST',
    url: withParameters((isRefresh && auth.refreshUrl.trim()) || auth.tokenUrl.trim(), placed('query')),
    headers: [{ name: 'Accept', value: 'application/json' }, ...placed('header')].map((row) => ({
      ...row,
      enabled: true,
    })),
    body: { kind: 'form', text: withPairs(withPairs('', fields), placed('body')), disabled: [] },
    useCookies: false,
    // A redirect would hand the secrets to a server that the user did not name.
    followRedirects: false,
  });
  if (!isBasic) return [request];
  const encoded = { username: percentEncode(username), password: percentEncode(password) };
  const isSame = encoded.username === username && encoded.password === password;
  const logins = isSame ? [encoded] : [{ username, password }, encoded];
  return logins.map((login) => ({ ...request, auth: { kind: 'basic', ...login } }));
}

/** The server answered, and gave no token. */
export class TokenRefused extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly code: string,
  ) {
    super(message);
  }
}

type Answer = (name: string) => string;

/** Some servers answer with a form, and some with numbers as text. */
function readAnswer(text: string): Answer {
  try {
    const members: unknown = JSON.parse(text);
    return (name) => {
      const value: unknown = Reflect.get(Object(members), name);
      return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
    };
  } catch {
    const pairs = new URLSearchParams(text.trim());
    return (name) => pairs.get(name) ?? '';
  }
}

const LONGEST_REASON = 300;

/** Reads a token response, or the parameters of a redirect that carry one. `askedAt` starts its lifetime. */
export function readToken(status: number, text: string, askedAt: number): Token {
  const get = readAnswer(text);
  const accessToken = get('access_token');
  if (status >= 300 || !accessToken) {
    const reason = [get('error'), get('error_description') || get('message')].filter(Boolean).join(': ');
    const said = reason ? `: ${reason.slice(0, LONGEST_REASON).replace(/\.$/, '')}` : ' with no access token';
    throw new TokenRefused(`The token server answered ${status}${said}.`, status, get('error'));
  }
  const seconds = Number(get('expires_in'));
  return {
    accessToken,
    refreshToken: get('refresh_token') || undefined,
    obtainedAt: askedAt,
    expiresAt: seconds > 0 && Number.isFinite(seconds) ? askedAt + seconds * 1000 : undefined,
  };
}
