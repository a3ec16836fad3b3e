import { formatBytes } from '../format-quantity';
import { findHeader } from '../http/find-header';
import { rebuildBody, rebuildRequest } from '../http/rebuild-request';
import type { RequestDraft } from '../http/request';
import { statusReason } from '../http/status-reason';
import { usesVariables } from '../http/variables';
import { webOriginOf } from '../rules/origin';
import type { CallBody, OpenedCall, Side } from './call-source';
import { contentTypeIn, type KeptBody, type LoggedCall } from './logged-call';

const DAMAGED =
  'The browser could not decode all of this body, and replaced some bytes. Resend the request to get them.';
const NOTES: Record<string, string> = {
  repaired: 'The browser decoded this body as Windows-1252. It was repaired, and is shown as it was sent.',
  unsure: 'The browser gave this body as text that does not fit its size, so the bytes may differ.',
};
const PROVISIONAL =
  'DevTools did not report the headers that the browser added to this call, such as Cookie.';
/** The browser adds these for its cache. Sent again, they would bring a 304 with no body. */
const CONDITIONS = /^if-(none-match|modified-since)$/i;

export function bodiesOf(call: LoggedCall): Partial<Record<Side, CallBody>> {
  const { request, response, requestHeaders, responseHeaders } = call;
  return {
    response: response?.bytes && { bytes: response.bytes, contentType: contentTypeIn(responseHeaders) },
    request: request?.bytes && { bytes: request.bytes, contentType: contentTypeIn(requestHeaders) },
  };
}

const isWhole = (body: KeptBody): boolean =>
  Boolean(body.bytes && !['cut', 'damaged'].includes(body.fidelity));

/** It carries the cookies that the call did, and no others: the tab may be private, or in a container. */
function draftOf(call: LoggedCall): { request: RequestDraft; caveat?: string } {
  const { summary, request: sent, requestHeaders, isProvisional } = call;
  const incomplete = sent && !isWhole(sent);
  const { body, caveat } = rebuildBody({ bytes: sent?.bytes, incomplete }, requestHeaders);
  const request = rebuildRequest(summary.method, summary.url, requestHeaders, body);
  for (const header of requestHeaders) {
    if (/^cookie$/i.test(header.name)) request.headers.push({ ...header, enabled: true });
    if (CONDITIONS.test(header.name)) request.headers.push({ ...header, enabled: false });
  }
  request.useCookies = isProvisional || findHeader(requestHeaders, 'cookie') !== undefined;
  if (usesVariables(request)) request.literalBraces = true;
  return { request, caveat: [caveat, isProvisional && PROVISIONAL].filter(Boolean).join(' ') || undefined };
}

function lossIn(body: KeptBody | undefined): string | undefined {
  if (!body?.bytes || isWhole(body)) return undefined;
  return body.fidelity === 'cut'
    ? `The browser kept only the first ${formatBytes(body.bytes.length)} of this body. Resend the request to read it all.`
    : DAMAGED;
}

export function openLoggedCall(call: LoggedCall): OpenedCall {
  const { summary, startedAt, firstByteMs, requestHeaders, response: kept } = call;
  const { method, url, status, totalMs, failure } = summary;
  const sender = findHeader(requestHeaders, 'origin') ?? findHeader(requestHeaders, 'referer');
  return {
    exchange: {
      startedAt,
      ...draftOf(call),
      response:
        status === undefined
          ? undefined
          : {
              method,
              url,
              status,
              reason: call.reason || statusReason(status),
              headers: call.responseHeaders,
              sentHeaders: requestHeaders,
              hops: [],
              firstByteMs,
            },
      bodyBytes: summary.body?.bytes,
      totalMs,
      failure: failure ?? lossIn(kept),
    },
    body: kept?.bytes && new Blob([kept.bytes]),
    bodyNote: kept && (kept.bytes ? NOTES[kept.fidelity] : kept.missing),
    requestBody: bodiesOf(call).request,
    origin: webOriginOf(sender) ?? call.pageOrigin,
  };
}
