import { decodeComponent, splitUrl, withQuery } from '../http/encoded-pairs';
import type { Header, RequestDraft } from '../http/request';

/** The strict encoding of RFC 3986, which signatures are made over. */
export function percentEncode(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** The other pairs keep their spelling. */
export function withoutPairs(text: string, isDropped: (name: string) => boolean): string {
  return text
    .split('&')
    .filter((pair) => !isDropped(decodeComponent(pair.split('=', 1)[0] ?? '')))
    .join('&');
}

/** Adds pairs to a query or form, in place of their namesakes. */
export function withPairs(text: string, pairs: readonly Header[]): string {
  const others = withoutPairs(text, (name) => pairs.some((pair) => pair.name === name));
  const added = pairs.map(({ name, value }) => `${percentEncode(name)}=${percentEncode(value)}`);
  return [others, ...added].filter(Boolean).join('&');
}

export function withParameters(url: string, pairs: readonly Header[]): string {
  return pairs.length > 0 ? withQuery(url, withPairs(splitUrl(url).query, pairs)) : url;
}

/** The browser's stored login must not step in for the auth that is taken away. */
export function withoutAuth(request: RequestDraft): RequestDraft {
  return { ...request, auth: { kind: 'none' }, useLogin: undefined };
}

/** The request with its auth spelled out in headers or parameters, which replace typed ones of their names. */
export function addCredentials(
  request: RequestDraft,
  place: 'header' | 'query',
  rows: readonly Header[],
): RequestDraft {
  const bare = withoutAuth(request);
  if (place === 'query') return { ...bare, url: withParameters(request.url.trim(), rows) };
  const names = rows.map(({ name }) => name.toLowerCase());
  const others = request.headers.filter(({ name }) => !names.includes(name.trim().toLowerCase()));
  return { ...bare, headers: [...others, ...rows.map((row) => ({ ...row, enabled: true }))] };
}

export function withAuthorization(request: RequestDraft, value: string): RequestDraft {
  return addCredentials(request, 'header', [{ name: 'Authorization', value }]);
}
