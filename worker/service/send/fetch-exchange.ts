import type { Hop, ResponseHead } from '../../../core/http/exchange';
import { findHeader } from '../../../core/http/find-header';
import { followRedirect, leavesOrigin, redirectLocation } from '../../../core/http/follow-redirect';
import { authHeader, prepareRequest, type PreparedRequest } from '../../../core/http/prepare-request';
import type { RequestDraft } from '../../../core/http/request';
import { fetchHop, type FetchedHop } from './fetch-hop';

const MAX_REDIRECTS = 20;

function credentialsFor(
  draft: RequestDraft,
  request: PreparedRequest,
  leftOrigin: boolean,
): RequestCredentials {
  // Beside a typed cookie, the answer's Set-Cookie must not overwrite the browser's own.
  const typedCookie = findHeader(request.headers, 'cookie') !== undefined;
  // An extension's requests carry even SameSite cookies, so a server may not aim a write at another site with them.
  const redirectedWrite = leftOrigin && !/^(GET|HEAD)$/i.test(request.method);
  return draft.useCookies && !typedCookie && !redirectedWrite ? 'include' : 'omit';
}

/** Follows redirects one request at a time, so that each hop is seen and has only the headers meant for it. */
export async function fetchExchange(
  draft: RequestDraft,
  signal: AbortSignal,
): Promise<Pick<FetchedHop, 'body' | 'explain'> & { head: ResponseHead }> {
  const hops: Hop[] = [];
  let request = prepareRequest(draft);
  let leftOrigin = false;
  let firstByteMs = 0;
  for (;;) {
    const { method, url } = request;
    const { head, body, waitedMs, explain } = await fetchHop(
      request,
      credentialsFor(draft, request, leftOrigin),
      signal,
    );
    firstByteMs += waitedMs;
    const location = draft.followRedirects ? redirectLocation(head.status, head.headers) : undefined;
    if (!location) return { head: { ...head, method, url, hops, firstByteMs }, body, explain };

    body?.cancel().catch(() => undefined);
    if (hops.push({ method, url, status: head.status, headers: head.headers }) > MAX_REDIRECTS)
      throw new Error(
        `Stopped after ${MAX_REDIRECTS} redirects, at ${url}. Switch off "Follow redirects" to see one.`,
      );
    request = followRedirect(request, head.status, location, authHeader(draft.auth)?.name);
    leftOrigin ||= leavesOrigin(url, request.url);
  }
}
