import { utf8ByteString } from '../../../../core/http/base64';
import { followRedirect, redirectLocation } from '../../../../core/http/follow-redirect';
import type { PreparedRequest } from '../../../../core/http/prepare-request';
import type { Header } from '../../../../core/http/request';
import { withoutFragment } from '../../../../core/http/without-fragment';
import type { RelayReply } from '../../../../core/messages/rules';
import { networkActions } from '../../../../core/rules/page-rule';
import type { HeaderChange } from '../../../../core/rules/profile';
import type { RelayedRequest } from '../../../../core/rules/relay-order';
import { cookieHeaders, keepCookies } from '../../send/browser-cookies';
import { fetchHop, type FetchedHop } from '../../send/fetch-hop';
import { rulesInForce } from './installation';

const MAX_REDIRECTS = 20;

export interface RelayedResponse extends Pick<FetchedHop, 'body' | 'explain'> {
  head: Extract<RelayReply, { type: 'head' }>;
}

/** The header changes for one hop. Throws unless an Allow CORS rule of this origin covers it. */
async function admit(origin: string, { method, url }: PreparedRequest): Promise<HeaderChange[]> {
  const { byOrigin, headerChanges } = await rulesInForce();
  const actions = networkActions(byOrigin.get(origin)?.rules ?? [], method, new URL(url));
  if (!actions.some(({ kind }) => kind === 'cors'))
    throw new Error(
      'The call, or a redirect of it, goes to a URL that no Allow CORS rule of this origin covers.',
    );
  return actions.flatMap(({ mark }) => headerChanges.get(mark) ?? []);
}

/** As the net rules would: of two changes to one header, the earlier wins. */
function applyChanges(
  headers: Header[],
  changes: readonly HeaderChange[],
  side: HeaderChange['of'],
): Header[] {
  return changes
    .filter(({ of }) => of === side)
    .reduceRight(
      (before, { operation, name, value }) => [
        ...before.filter((header) => header.name.toLowerCase() !== name.toLowerCase()),
        ...(operation === 'set' ? [{ name, value }] : []),
      ],
      headers,
    );
}

/** A page gains no method or header that its own `fetch` would refuse, such as `Cookie` or `Host`. */
function asPageCouldSend(
  origin: string,
  relayed: RelayedRequest,
  body: Uint8Array<ArrayBuffer>,
): PreparedRequest {
  const pairs = relayed.headers.map(({ name, value }): [string, string] => [name, value]);
  const { method, url, headers } = new Request(relayed.url, { method: relayed.method, headers: pairs });
  headers.delete('user-agent');
  const own = [...headers].map(([name, value]) => ({ name, value }));
  const sender = [
    { name: 'Origin', value: origin },
    { name: 'Referer', value: `${origin}/` },
  ];
  return { method, url: withoutFragment(url), headers: [...own, ...sender], body };
}

/** Without cookies, which no page may read, and with values as the bytes that `Headers` holds. */
function visibleToPage(headers: readonly Header[]): Header[] {
  return headers
    .filter(({ name }) => !/^set-cookie2?$/i.test(name))
    .map(({ name, value }) => ({ name, value: utf8ByteString(value) }));
}

/** `fetch` has only the background's own cookies, so those of another store are read and stored by hand. */
async function fetchWithCookies(
  request: PreparedRequest,
  signal: AbortSignal,
  cookieStoreId?: string,
): Promise<FetchedHop> {
  if (!cookieStoreId) return fetchHop(request, 'include', signal);
  const headers = [...request.headers, ...(await cookieHeaders(request.url, cookieStoreId))];
  const fetched = await fetchHop({ ...request, headers }, 'omit', signal);
  await keepCookies(request.url, fetched.head.headers, cookieStoreId);
  return fetched;
}

/** Sends a page's call, checking each hop against the rules. `origin` comes from the browser, never the page. */
export async function relayRequest(
  origin: string,
  relayed: RelayedRequest,
  upload: Uint8Array<ArrayBuffer>,
  signal: AbortSignal,
  cookieStoreId?: string,
): Promise<RelayedResponse> {
  let request = asPageCouldSend(origin, relayed, upload);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const changes = await admit(origin, request);
    const changed = { ...request, headers: applyChanges(request.headers, changes, 'request') };
    const { head, body, explain } = await (relayed.withCookies
      ? fetchWithCookies(changed, signal, cookieStoreId)
      : fetchHop(changed, 'omit', signal));
    const { status, reason } = head;
    const location = redirectLocation(status, head.headers);
    if (!location) {
      const headers = visibleToPage(applyChanges(head.headers, changes, 'response'));
      const { url } = request;
      return {
        head: { type: 'head', status, reason, url, headers, redirected: redirects > 0 },
        body,
        explain,
      };
    }
    body?.cancel().catch(() => undefined);
    if (!relayed.followRedirects)
      throw new Error('The API redirected a call that does not follow redirects.');
    request = followRedirect(request, status, location);
  }
  throw new Error(`The API redirected more than ${MAX_REDIRECTS} times.`);
}
