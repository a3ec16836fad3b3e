import { describeError } from '../../../core/describe-error';
import { utf8ByteString } from '../../../core/http/base64';
import { redirectLocation } from '../../../core/http/follow-redirect';
import { describeNetworkError } from '../../../core/http/network-error';
import type { PreparedRequest } from '../../../core/http/prepare-request';
import type { Header } from '../../../core/http/request';
import { statusReason } from '../../../core/http/status-reason';
import type { HeaderRule } from '../platform/contract/header-rule';
import { platform } from '../platform/current';
import { soon, watchRequest, type SeenHead } from './watch-request';

export interface FetchedHop {
  head: SeenHead;
  /** The 401 that came first, if the browser answered it with a stored login. */
  challenge?: SeenHead;
  body: ReadableStream<Uint8Array> | null;
  waitedMs: number;
  /** Turns what reading the body threw into an error that names its cause. */
  explain: (error: unknown) => Promise<Error>;
}

/** They would tell the server that an extension sent this. */
const TELLTALE_HEADERS = [
  'origin',
  'sec-fetch-site',
  'sec-fetch-mode',
  'sec-fetch-dest',
  'sec-fetch-storage-access',
];

/** `fetch` takes header values as bytes, one to a character. */
function asBytes({ name, value }: Header): [string, string] {
  return [name, utf8ByteString(value)];
}

/** Asks the browser itself, whose list differs from the standard's and changes between versions. */
function fetchDrops(header: Header): boolean {
  return !new Request(location.origin, { headers: [asBytes(header)] }).headers.has(header.name);
}

function needsRule(header: Header): boolean {
  return /^user-agent$/i.test(header.name) || fetchDrops(header);
}

function headOf({ status, headers }: Response): SeenHead {
  const visible = [...headers].map(([name, value]) => ({ name, value }));
  return { status, reason: statusReason(status), headers: visible, sentHeaders: [] };
}

/** Sends one request and follows no redirect. `signal` must abort once the send is over. */
export async function fetchHop(
  request: PreparedRequest,
  credentials: RequestCredentials,
  signal: AbortSignal,
): Promise<FetchedHop> {
  // A fragment never leaves the browser, yet rules and events see it: it marks this request among all others.
  const mark = `#${crypto.randomUUID()}`;
  const url = request.url + mark;
  const watch = watchRequest(url, { types: ['xmlhttprequest'], tabId: chrome.tabs.TAB_ID_NONE }, signal);
  const explain = async (error: unknown): Promise<Error> => {
    const code = signal.aborted ? undefined : await soon(watch.error);
    return new Error(code ? describeNetworkError(code, url) : describeError(signal.reason ?? error));
  };

  const answer = watch.head.then((first) => (first.status === 401 ? watch.lastHead : first));
  const headers = request.headers.filter(({ name }) => !/^content-length$/i.test(name));
  const rule: HeaderRule = {
    request: { kind: 'fetch', mark },
    set: headers.filter(needsRule),
    remove: TELLTALE_HEADERS,
    // Without its Location a redirect is a response like any other, whose body can be read.
    // But the answer to a stored login is reported only after the rule has changed it.
    hideFromResponse: credentials === 'omit' ? 'location' : undefined,
    sent: credentials === 'omit' ? watch.sent : undefined,
  };
  return platform.withHeaderRule(rule, async () => {
    const startedAt = performance.now();
    const response = await fetch(url, {
      method: request.method,
      headers: headers.filter((header) => !needsRule(header)).map(asBytes),
      body: request.body?.length ? request.body : undefined,
      credentials,
      cache: 'no-store',
      // Not 'manual', which hides the body of any 3xx. With Location removed, only the browser's own redirects fail.
      redirect: 'error',
      signal,
    }).catch(async (error: unknown) => {
      const seen = signal.aborted ? undefined : await soon(Promise.race([answer, watch.error]));
      if (typeof seen === 'object' && redirectLocation(seen.status, seen.headers)) return new Response();
      throw await explain(error);
    });
    const waitedMs = performance.now() - startedAt;
    const head = (await soon(answer)) ?? headOf(response);
    const first = await Promise.race([watch.head, Promise.resolve(head)]);
    const challenge = first.status === head.status ? undefined : first;
    return { head, challenge, body: response.body, waitedMs, explain };
  });
}
