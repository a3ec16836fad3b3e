import { toBase64 } from './base64';
import { encodeBody } from './encode-body';
import { decodeComponent, encodeComponent, splitUrl, withQuery } from './encoded-pairs';
import { findHeader } from './find-header';
import type { Auth, Header, RequestDraft } from './request';

/** A request as it goes out, before the browser adds its own headers. */
export interface PreparedRequest {
  method: string;
  /** Without credentials or fragment. Left as typed if it does not parse, as with `{{base}}/orders`. */
  url: string;
  /** The enabled rows in their order, then auth and the body's `Content-Type`. */
  headers: Header[];
  body?: Uint8Array<ArrayBuffer>;
}

/** Local servers seldom have a certificate, and public ones nearly always do. */
export function withScheme(url: string): string {
  if (!url || /^([a-z][a-z\d+.-]*:(?!\d+([/?#]|$))|\{\{)/i.test(url)) return url;
  const local = /^([^./:]+|[^/:]+\.localhost|[\d.]+|\[[\da-f:]+\])([:/?#]|$)/i.test(url);
  return `${local ? 'http' : 'https'}://${url}`;
}

function basicHeader(username: string, password: string): Header {
  const credentials = toBase64(new TextEncoder().encode(`${username}:${password}`));
  return { name: 'Authorization', value: `Basic ${credentials}` };
}

export function authHeader(auth: Auth): Header | undefined {
  if (auth.kind === 'basic') return basicHeader(auth.username, auth.password);
  if (auth.kind === 'bearer') return { name: 'Authorization', value: `Bearer ${auth.token.trim()}` };
  if (auth.kind === 'api-key' && auth.place === 'header' && auth.name)
    return { name: auth.name.trim(), value: auth.value.trim() };
  return undefined;
}

function withKey(url: string, auth: Auth): string {
  if (auth.kind !== 'api-key' || auth.place !== 'query' || !auth.name) return url;
  const { query } = splitUrl(url);
  return withQuery(
    url,
    `${query && `${query}&`}${encodeComponent(auth.name)}=${encodeComponent(auth.value)}`,
  );
}

/** `user:password@host` is Basic auth, which `fetch` refuses to take from a URL. */
function prepareUrl(typed: string): { url: string; credentials?: Header } {
  const url = URL.parse(typed);
  if (!url) return { url: typed };
  const decode = (text: string): string => decodeComponent(text.replaceAll('+', '%2B'));
  const credentials =
    url.username || url.password ? basicHeader(decode(url.username), decode(url.password)) : undefined;
  url.username = url.password = url.hash = '';
  return { url: url.href, credentials };
}

/** Puts a header in the place of its namesakes, or last. */
function setHeader(headers: readonly Header[], { name, value }: Header): Header[] {
  const isNamesake = (header: Header): boolean => header.name.toLowerCase() === name.toLowerCase();
  const first = headers.find(isNamesake);
  if (!first) return [...headers, { name, value }];
  return headers
    .filter((header) => header === first || !isNamesake(header))
    .map((header) => (header === first ? { name: first.name, value } : header));
}

export function enabledHeaders({ headers }: RequestDraft): Header[] {
  return headers
    .map(({ name, value, enabled }) => ({ name: name.trim(), value: value.trim(), enabled }))
    .filter(({ name, value, enabled }) => enabled && (name || value))
    .map(({ name, value }) => ({ name, value }));
}

/** The method, URL and headers alone, which cost little however large the body is. */
export function prepareHead(request: RequestDraft): PreparedRequest {
  const { url, credentials } = prepareUrl(withKey(withScheme(request.url.trim()), request.auth));
  let headers = enabledHeaders(request);
  if (credentials && findHeader(headers, 'authorization') === undefined) headers.push(credentials);
  const auth = authHeader(request.auth);
  if (auth) headers = setHeader(headers, auth);
  return { method: request.method.trim(), url, headers };
}

/** Fill variables first. It prepares what a browser cannot send too; `findObstacle` tells those apart. */
export function prepareRequest(request: RequestDraft): PreparedRequest {
  const head = prepareHead(request);
  const body = encodeBody(request.body, findHeader(head.headers, 'content-type'));
  if (!body) return head;
  const headers = setHeader(head.headers, { name: 'Content-Type', value: body.contentType });
  return { ...head, headers, body: body.bytes };
}
