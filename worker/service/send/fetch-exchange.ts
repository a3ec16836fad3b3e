import type { Hop, ResponseHead } from '../../../core/http/exchange';
import { findHeader } from '../../../core/http/find-header';
import { followRedirect, leavesOrigin, redirectLocation } from '../../../core/http/follow-redirect';
import { authHeader, prepareRequest, type PreparedRequest } from '../../../core/http/prepare-request';
import { REPEATS } from '../../../core/http/repeats';
import type { RequestDraft } from '../../../core/http/request';
import { cookieHeaders, keepCookies } from './browser-cookies';
import { fetchHop, type FetchedHop } from './fetch-hop';
import { requireAccess } from './site-access';
import type { SeenHead } from './watch-request';

const MAX_REDIRECTS = 20;
/** The schemes that the browser can answer by itself. */
const LOGIN_CHALLENGE = /(^|,)\s*(basic|digest|ntlm|negotiate)\b/i;
/** On a connection that it has used before, the browser sends a request again, unseen, after a 408 or a hang-up. */
const NO_REUSE = { name: 'Connection', value: 'close' };

function getsCookies(draft: RequestDraft, request: PreparedRequest, leftOrigin: boolean): boolean {
  // Beside a typed cookie, the answer's Set-Cookie must not overwrite the browser's own.
  const typedCookie = findHeader(request.headers, 'cookie') !== undefined;
  // Even SameSite cookies are sent, so a server may not aim a write at another site with them.
  const redirectedWrite = leftOrigin && !/^(GET|HEAD)$/i.test(request.method);
  return draft.useCookies && !typedCookie && !redirectedWrite;
}

/** Never beside auth of the request's own: when that is refused, the browser forgets the login of its tabs. */
function getsLogin(draft: RequestDraft, request: PreparedRequest, answer: SeenHead): boolean {
  const hasOwnAuth = draft.auth.kind !== 'none' || findHeader(request.headers, 'authorization') !== undefined;
  const isChallenged = answer.headers.some(
    ({ name, value }) => /^www-authenticate$/i.test(name) && LOGIN_CHALLENGE.test(value),
  );
  return Boolean(draft.useLogin) && !hasOwnAuth && answer.status === 401 && isChallenged;
}

async function fetchWithoutLogin(
  request: PreparedRequest,
  withCookies: boolean,
  signal: AbortSignal,
  cookieStoreId?: string,
): Promise<FetchedHop> {
  const headers = [
    ...request.headers,
    ...(withCookies ? await cookieHeaders(request.url, cookieStoreId) : []),
  ];
  if (findHeader(headers, 'connection') === undefined) headers.push(NO_REUSE);
  const fetched = await fetchHop({ ...request, headers }, 'omit', signal);
  if (withCookies) await keepCookies(request.url, fetched.head.headers, cookieStoreId);
  return fetched;
}

/** Follows redirects one request at a time, so that each hop is seen and has only the headers meant for it. */
export async function fetchExchange(
  draft: RequestDraft,
  signal: AbortSignal,
  cookieStoreId?: string,
): Promise<Pick<FetchedHop, 'body' | 'explain'> & { head: ResponseHead }> {
  const hops: Hop[] = [];
  let request = prepareRequest(draft);
  let leftOrigin = false;
  let firstByteMs = 0;
  const postman = draft.postmanRules ? (draft.postmanSettings ?? {}) : undefined;
  const mostRedirects = postman?.maxRedirects ?? MAX_REDIRECTS;
  for (let redirects = 0; redirects <= mostRedirects; redirects++) {
    const { method, url } = request;
    const list = ({ status, headers }: Pick<Hop, 'status' | 'headers'>, repeat?: string): void =>
      void hops.push({ method, url, status, headers, repeat });
    await requireAccess(url, hops.at(-1)?.url);
    const withCookies = getsCookies(draft, request, leftOrigin);
    let fetched = await fetchWithoutLogin(request, withCookies, signal, cookieStoreId);
    // The background has the logins, and with them the cookies, of the default container alone.
    if (withCookies && !cookieStoreId && getsLogin(draft, request, fetched.head)) {
      fetched.body?.cancel().catch(() => undefined);
      firstByteMs += fetched.waitedMs;
      list(fetched.head, REPEATS.login);
      fetched = await fetchHop(request, 'include', signal);
    }
    const { head, challenge, body, waitedMs, explain } = fetched;
    firstByteMs += waitedMs;
    if (challenge) list(challenge, REPEATS.login);
    // The browser lets a 421 through only when it has got it twice.
    if (head.status === 421) list({ status: 421, headers: [] }, REPEATS.misdirected);
    const location = draft.followRedirects ? redirectLocation(head.status, head.headers) : undefined;
    if (!location) return { head: { ...head, method, url, hops, firstByteMs }, body, explain };

    body?.cancel().catch(() => undefined);
    list(head);
    request = followRedirect(request, head.status, location, authHeader(draft.auth)?.name, postman);
    leftOrigin ||= leavesOrigin(url, request.url);
  }
  throw new Error(
    `Stopped after ${mostRedirects} redirects, at ${hops.at(-1)?.url}. Switch off "Follow redirects" to see one.`,
  );
}
