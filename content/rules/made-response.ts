import type { Header } from '../../core/http/request';
import { BODILESS_STATUSES } from '../../core/rules/bodiless-statuses';
import type { ActionOf } from '../../core/rules/profile';

/** A response's head as an app sees it. */
export interface Head {
  status: number;
  reason: string;
  url: string;
  headers: Header[];
  redirected?: boolean;
}

export function listHeaders(headers: Headers): Header[] {
  return [...headers].map(([name, value]) => ({ name, value }));
}

export function toHeaders(list: readonly Header[]): Headers {
  return new Headers(list.map(({ name, value }): [string, string] => [name, value]));
}

export function headOf({ status, statusText, url, headers }: Response): Head {
  return { status, reason: statusText, url, headers: listHeaders(headers) };
}

/** A response that the browser did not fetch, but that looks to an app as if it had. */
export function makeResponse(head: Head, body: BodyInit | null): Response {
  const init = { status: head.status, statusText: head.reason, headers: toHeaders(head.headers) };
  return disguise(new Response(body, init), head);
}

function disguise(response: Response, head: Head): Response {
  const clone = response.clone.bind(response);
  return Object.defineProperties(response, {
    url: { value: head.url },
    redirected: { value: head.redirected ?? false },
    type: { value: new URL(head.url).origin === location.origin ? 'basic' : 'cors' },
    clone: { value: () => disguise(clone(), head), writable: true },
  });
}

export function answerWithMock(
  { status, headers, body }: ActionOf<'mock'>,
  method: string,
  url: string,
): { head: Head; bytes: Uint8Array<ArrayBuffer> | null } {
  const head = { status, reason: '', url, headers: headers.filter(({ enabled }) => enabled) };
  const bodiless = method === 'HEAD' || BODILESS_STATUSES.includes(status);
  return { head, bytes: bodiless ? null : new TextEncoder().encode(body) };
}
