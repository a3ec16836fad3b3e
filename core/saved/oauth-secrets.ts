import type { Auth } from '../http/auth';
import { readPairs, splitUrl } from '../http/encoded-pairs';
import type { Exchange } from '../http/exchange';
import { findHeader } from '../http/find-header';
import type { RequestDraft } from '../http/request';
import type { Entry } from './collection';

const TOKEN_NAME = /^(access_token|oauth_signature|x-amz-security-token)$/i;

/** An OAuth 2.0 token that was typed or imported is left out wherever secrets are. A variable's name stays. */
export function withoutToken(auth: Auth): Auth {
  return auth.kind === 'oauth2' && !/^\s*\{\{[^{}]+\}\}\s*$/.test(auth.token) ? { ...auth, token: '' } : auth;
}

export function withoutTokens<Given extends Entry>(entry: Given): Given {
  const given: Entry = entry;
  if (given.kind !== 'request')
    return { ...entry, auth: given.auth && withoutToken(given.auth), items: given.items.map(withoutTokens) };
  const clear = (request: RequestDraft): RequestDraft => ({ ...request, auth: withoutToken(request.auth) });
  const examples = given.examples?.map((example) => ({
    ...example,
    request: example.request && clear(example.request),
  }));
  return { ...entry, request: clear(given.request), examples };
}

/** The tokens that the auth put on the wire. They are no variable's value, so they are known only by their place. */
export function tokensSent({ request, response }: Exchange): string[] {
  if (!response || !['oauth2', 'oauth1', 'aws', 'inherit'].includes(request.auth.kind)) return [];
  const parameters = readPairs(splitUrl((response.hops[0] ?? response).url).query);
  const named = [...parameters, ...response.sentHeaders].filter(({ name }) => TOKEN_NAME.test(name));
  const bearer = /^(?:\S+ )?(\S+)$/.exec(findHeader(response.sentHeaders, 'authorization') ?? '')?.[1];
  // One that was typed into the request stays, so that the request can be sent again.
  const typed = JSON.stringify({ ...request, auth: withoutToken(request.auth) });
  return [...named.map(({ value }) => value), bearer ?? ''].filter((token) => !typed.includes(token));
}
