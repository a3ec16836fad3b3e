import { findHeader } from './find-header';
import type { PreparedRequest } from './prepare-request';
import type { Header } from './request';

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

/**
 * The request that a redirect asks for, by the rules of the Fetch standard.
 * Credentials, and the header named `keyHeader`, stay behind when it leaves the origin.
 */
export function followRedirect(
  request: PreparedRequest,
  status: number,
  location: string,
  keyHeader?: string,
): PreparedRequest {
  const target = URL.parse(location, request.url);
  if (!target || !/^https?:$/.test(target.protocol))
    throw new Error(`The server redirected to "${location}", which is not an http or https URL.`);
  target.username = target.password = target.hash = '';

  let { method, headers, body } = request;
  const becomesGet = status === 303 ? !/^(GET|HEAD)$/i.test(method) : status < 303 && /^POST$/i.test(method);
  if (becomesGet) {
    [method, body] = ['GET', undefined];
    headers = headers.filter(({ name }) => !BODY_HEADERS.test(name));
  }
  if (leavesOrigin(request.url, target.href)) {
    headers = headers
      .filter(
        ({ name }) => !ORIGIN_BOUND_HEADERS.test(name) && name.toLowerCase() !== keyHeader?.toLowerCase(),
      )
      .map((header) => (/^origin$/i.test(header.name) ? { ...header, value: 'null' } : header));
  }
  return { method, url: target.href, headers, body };
}
