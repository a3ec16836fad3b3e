import { charsetOf } from '../document/content-type';
import { formatBytes } from '../format-quantity';
import type { Exchange } from '../http/exchange';
import { findHeader } from '../http/find-header';
import { MAX_RULE_BODY_LENGTH } from './check-rule';
import { webOriginOf } from './origin';
import type { Rule } from './profile';

/** They describe one transfer or one moment, set cookies, or concern a CORS check that a mock never meets. */
const LEFT_OUT =
  /^(content-(length|encoding)|transfer-encoding|connection|keep-alive|date|set-cookie2?|access-control-.*)$/i;

async function readText(body: Blob, contentType: string): Promise<string> {
  if (body.size > MAX_RULE_BODY_LENGTH)
    throw new Error(
      `A mock can hold ${formatBytes(MAX_RULE_BODY_LENGTH)}, and this body is ${formatBytes(body.size)}.`,
    );
  try {
    return new TextDecoder(charsetOf(contentType), { fatal: true }).decode(await body.arrayBuffer());
  } catch {
    throw new Error('A mock holds text, and this body is not text in its declared charset or in UTF-8.');
  }
}

/** A rule that gives this response to the same call. Without `appOrigin` it guesses from the request. */
export async function mockFromExchange(exchange: Exchange, body: Blob, appOrigin?: string): Promise<Rule> {
  const { request, response, failure } = exchange;
  if (!response) throw new Error('There is no response to mock.');
  if (failure) throw new Error(`The body is not whole, so it cannot be a mock. ${failure}`);
  const first = response.hops[0] ?? response;
  // A saved example may have a pattern such as `*/orders` in place of a URL.
  const url = URL.parse(first.url);
  const sender = findHeader(request.headers, 'origin') ?? findHeader(request.headers, 'referer');
  const origin = appOrigin ?? webOriginOf(sender) ?? url?.origin;
  const headers = response.headers
    .filter(({ name }) => !LEFT_OUT.test(name))
    .map(({ name, value }) => ({
      name,
      // A mock's body is always sent as UTF-8.
      value: /^content-type$/i.test(name) ? value.replace(/(charset=)"?[\w-]+"?/i, '$1utf-8') : value,
      enabled: true,
    }));
  const text = await readText(body, findHeader(response.headers, 'content-type') ?? '');
  return {
    id: crypto.randomUUID(),
    enabled: true,
    origins: origin ? [origin] : [],
    pattern: url ? url.origin + url.pathname + url.search : first.url,
    methods: [first.method.toUpperCase()],
    action: { kind: 'mock', status: response.status, headers, body: text },
  };
}
