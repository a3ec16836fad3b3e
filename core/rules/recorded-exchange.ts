import { formatBytes } from '../format-quantity';
import { fromBase64 } from '../http/base64';
import { rebuildBody, rebuildRequest } from '../http/rebuild-request';
import { statusReason } from '../http/status-reason';
import type { StoredExchange } from '../saved/history';
import type { RecordedCall } from './recorded-call';
import { MAX_CAPTURED_BODY_BYTES } from './capture-limits';

const CUT = `Only the first ${formatBytes(MAX_CAPTURED_BODY_BYTES)} of this body were recorded.`;
const REBUILT =
  'The app asked for a parsed response, so the body was written out again: white space and long numbers may differ.';

/** A recorded call in the form that the viewer, the editor and the exports take. */
export function toStoredExchange({ call, origin, requestBody, responseBody }: RecordedCall): StoredExchange {
  const { method, url, headers, response, startedAt, totalMs } = call;
  const { body, caveat } = rebuildBody(
    { bytes: requestBody && fromBase64(requestBody.base64), incomplete: requestBody?.fidelity === 'cut' },
    headers,
  );
  const bytes = responseBody && fromBase64(responseBody.base64);
  const caveats = [
    `Reported by a page of ${origin}, not by the browser. Headers that the browser or a rule added are not listed.`,
    caveat,
    responseBody?.fidelity === 'rebuilt' && REBUILT,
  ];
  return {
    exchange: {
      startedAt,
      request: { ...rebuildRequest(method, url, headers, body), useCookies: call.withCookies },
      response: response && {
        ...response,
        reason: response.reason || statusReason(response.status),
        method,
        sentHeaders: headers,
        hops: [],
      },
      bodyBytes: bytes?.length,
      totalMs,
      failure: call.failure ?? (responseBody?.fidelity === 'cut' ? CUT : undefined),
      caveat: caveats.filter(Boolean).join(' '),
    },
    body: bytes && new Blob([bytes]),
  };
}
