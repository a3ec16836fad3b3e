import { findHeader } from './find-header';
import type { PreparedRequest } from './prepare-request';
import type { Header, RequestDraft } from './request';

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const BODY_HEADERS = /^content-(type|length|encoding|language|location)$/i;
const ORIGIN_BOUND_HEADERS = /^(host|cookie|referer|sec-fetch-site)$|auth|token|secret|api-?key/i;

export function redirectLocation(status: number, headers: readonly Header[]): string | undefined {
  return REDIRECT_STATUSES.includes(status) ? findHeader(headers, 'location') : undefined;
}

/** An upgrade from http to https on the default ports stays with the same server. */
export function leavesOrigin(from: string, to: string): boolean {
  const [before, after] = [new URL(from), new URL(to)];
  const upgraded = before.host === after.host && !before.port && after.protocol === 'https:';
  return before.origin !== after.origin && !upgraded;
}

function becomesGet(method: string, status: number, postman: RequestDraft['postmanSettings']): boolean {
  if (postman) return status <= 303 && !postman.followOriginalHttpMethod && !/^HEAD$/i.test(method);
  return status === 303 ? !/^(GET|HEAD)$/i.test(method) : status < 303 && /^POST$/i.test(method);
}

/**
 * The request that a redirect asks for, by the rules of the Fetch standard, or by Postman's with its settings.
 * Credentials, and the header named `keyHeader`, stay behind when it leaves the origin.
 */
export function followRedirect(
  request: PreparedRequest,
  status: number,
  location: string,
  keyHeader?: string,
  postman?: RequestDraft['postmanSettings'],
): PreparedRequest {
  const target = URL.parse(location, request.url);
  if (!target || !/^https?:$/.test(target.protocol))
    throw new Error(`The server redirected to "${location}", which is not an http or https URL.`);
  target.username = target.password = target.hash = '';

  let { method, headers, body } = request;
  if (postman && !postman.removeRefererHeaderOnRedirect)
    headers = [
      ...headers.filter(({ name }) => !/^referer$/i.test(name)),
      { name: 'Referer', value: request.url },
    ];
  if (becomesGet(method, status, postman)) {
    [method, body] = ['GET', undefined];
    headers = headers.filter(({ name }) => !BODY_HEADERS.test(name));
  }
  if (leavesOrigin(request.url, target.href)) {
    headers = headers
      .filter(
        ({ name }) =>
          (postman?.followAuthorizationHeader && /^authorization$/i.test(name)) ||
          (!ORIGIN_BOUND_HEADERS.test(name) && name.toLowerCase() !== keyHeader?.toLowerCase()),
      )
      .map((header) => (/^origin$/i.test(header.name) ? { ...header, value: 'null' } : header));
  }
  return { method, url: target.href, headers, body };
}
