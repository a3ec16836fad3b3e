import { formatBytes } from '../format-quantity';
import { fromBase64 } from '../http/base64';
import { findHeader } from '../http/find-header';
import { describeNetworkError } from '../http/network-error';
import type { Header } from '../http/request';
import { withoutFragment } from '../http/without-fragment';
import type { CallId, CallSummary } from '../rules/recorded-call';
import { declaredLength, type BrowserContent, type BrowserEntry } from './browser-entry';
import { nameOperation } from './name-operation';
import { restoreBody, type RestoredBody } from './restore-body';

/** A body's bytes, or why they are missing. */
export type KeptBody = RestoredBody | { bytes?: undefined; missing: string };

/** A call that DevTools saw. */
export interface LoggedCall {
  summary: CallSummary;
  startedAt: number;
  firstByteMs: number;
  reason: string;
  requestHeaders: Header[];
  /** They are the page's own, without those that the browser added as it sent them. */
  isProvisional: boolean;
  responseHeaders: Header[];
  /** Missing if the request had no body. */
  request?: KeptBody;
  /** Missing until the browser has answered for it. */
  response?: KeptBody;
  /** The origin of the inspected page at that time. */
  pageOrigin?: string;
}

const NO_RESPONSE = 'It was cancelled, blocked or could not connect. The Network panel has the cause.';
const NOT_HELD = 'The browser no longer holds this body.';
const READ_AS_BLOB = 'The browser kept no copy of this body. It keeps none of what an app reads as a Blob.';
const EMPTY: KeptBody = { bytes: new Uint8Array(), fidelity: 'exact' };

export const contentTypeIn = (headers: readonly Header[]): string =>
  findHeader(headers, 'content-type') ?? '';

export const tooLarge = (limit: number): KeptBody => ({
  missing: `The panel keeps no body of over ${formatBytes(limit)}.`,
});

/** Without HTTP/2's pseudo-headers. */
const realHeaders = (headers: readonly Header[]): Header[] =>
  headers.filter(({ name }) => !name.startsWith(':')).map(({ name, value }) => ({ name, value }));

function requestBodyOf({ headers, postData }: BrowserEntry['request'], limit: number): KeptBody | undefined {
  const size = declaredLength(headers);
  const text = postData?.text;
  if (!text) return size ? { missing: NOT_HELD } : undefined;
  return text.length > limit ? tooLarge(limit) : restoreBody(text, '', size);
}

function failureOf({ request, response }: BrowserEntry): string | undefined {
  // Chromium gives this code to a complete response that has no body, too.
  if (response._error === 'net::ERR_ABORTED')
    return hasNoBody({ request, response }) ? undefined : 'The page cancelled the call, or was closed.';
  if (response._error) return describeNetworkError(response._error, request.url);
  return response.status > 0 ? undefined : NO_RESPONSE;
}

function hasNoBody({ request, response }: Pick<BrowserEntry, 'request' | 'response'>): boolean {
  const { status, headers } = response;
  return (
    status > 0 && (request.method === 'HEAD' || [204, 205].includes(status) || declaredLength(headers) === 0)
  );
}

export function readEntry(entry: BrowserEntry, id: CallId, bodyLimit: number): LoggedCall {
  const { request, response } = entry;
  const url = withoutFragment(request.url);
  const totalMs = Math.max(0, entry.time);
  const size = response.content.size ?? 0;
  return {
    summary: {
      id,
      api: entry._resourceType ?? undefined,
      method: request.method,
      url,
      operation: nameOperation(url, request.postData?.text),
      acting: [],
      status: response.status > 0 ? response.status : undefined,
      body: size > 0 ? { bytes: size, cut: false } : undefined,
      totalMs,
      failure: failureOf(entry),
    },
    startedAt: Date.parse(entry.startedDateTime),
    firstByteMs: Math.max(0, totalMs - Math.max(0, entry.timings?.receive ?? 0)),
    reason: response.statusText,
    requestHeaders: realHeaders(request.headers),
    isProvisional: !request.headers.some(({ name }) => /^(host|:authority)$/i.test(name)),
    responseHeaders: realHeaders(response.headers),
    request: requestBodyOf(request, bodyLimit),
  };
}

export function readContent(entry: BrowserEntry, content: BrowserContent | undefined): KeptBody {
  const {
    status,
    headers,
    content: { size = 0 },
  } = entry.response;
  if (content?.text && content.isBase64) return { bytes: fromBase64(content.text), fidelity: 'exact' };
  if (content?.text) return restoreBody(content.text, contentTypeIn(headers), size > 0 ? size : undefined);
  if (hasNoBody(entry) || status <= 0) return EMPTY;
  if (status >= 300 && status < 400 && findHeader(headers, 'location'))
    return { missing: 'The browser keeps no body of a redirect. The request that followed has its own row.' };
  if (!content || size > 0) return { missing: NOT_HELD };
  return declaredLength(headers)
    ? { missing: READ_AS_BLOB }
    : { missing: 'The browser reports no body. It was empty, or the app read it as a Blob.' };
}
