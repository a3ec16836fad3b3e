import { toBase64 } from '../../core/http/base64';
import { describeError } from '../../core/describe-error';
import { withoutFragment } from '../../core/http/without-fragment';
import { MAX_CAPTURED_BODY_BYTES } from '../../core/rules/capture-limits';
import type { CapturedBody, CapturedCall, Report } from '../../core/rules/captured-call';
import { type Plan } from '../../core/rules/page-rule';
import { headOf, listHeaders, type Head } from './made-response';
import { copyOfBody, mayHaveBody } from '../platform/request-body';
import { post } from './page-link';

export interface Recorder {
  responded(head: Head): void;
  ended(result: { body?: CapturedBody; failure?: string }): void;
}

const MAX_FAILURE_LENGTH = 500;

let lastSerial = 0;

/** Lists a call as it leaves, after the rules have changed it. Reads a copy of its body, never the body. */
export function startRecorder(api: CapturedCall['api'], request: Request, plan: Plan | undefined): Recorder {
  const serial = ++lastSerial;
  const started = performance.now();
  const sameOrigin = new URL(request.url).origin === location.origin;
  const call: CapturedCall = {
    api,
    startedAt: Date.now(),
    method: request.method,
    url: withoutFragment(request.url),
    headers: listHeaders(request.headers),
    withCookies: request.credentials === 'include' || (request.credentials === 'same-origin' && sameOrigin),
    acting: plan?.acting ?? [],
  };
  const report = (more: Partial<Report> = {}): void =>
    post('verbatim-json:to-bridge', { type: 'report', report: { serial, first: false, call, ...more } });

  report({ first: true });
  if (mayHaveBody(request))
    void copyOfBody(request).then(
      async (copy) => copy && report({ requestBody: (await readBody(copy)).body }),
    );
  return {
    responded({ status, reason, url, headers }) {
      call.response = {
        status,
        reason,
        url: url || call.url,
        headers,
        firstByteMs: performance.now() - started,
      };
      report();
    },
    ended({ body, failure }) {
      call.totalMs = performance.now() - started;
      call.failure = failure?.slice(0, MAX_FAILURE_LENGTH);
      report({ responseBody: body });
    },
  };
}

export function recordResponse(recorder: Recorder, response: Response): void {
  recorder.responded(headOf(response));
  void readBody(response.clone().body).then((result) => recorder.ended(result));
}

/** Stops at the limit, so that an endless stream costs no more than that. */
export async function readBody(
  stream: ReadableStream<Uint8Array<ArrayBuffer>> | null,
): Promise<{ body: CapturedBody; failure?: string }> {
  const chunks = [];
  let length = 0;
  let failure: string | undefined;
  const reader = stream?.getReader();
  try {
    while (reader && length <= MAX_CAPTURED_BODY_BYTES) {
      const { value } = await reader.read();
      if (!value) break;
      chunks.push(value);
      length += value.length;
    }
  } catch (error) {
    failure = describeError(error);
  }
  // Not awaited: cancelling a copy settles only once the app has finished with the original.
  reader?.cancel().catch(() => undefined);
  const kept = await new Blob(chunks).slice(0, MAX_CAPTURED_BODY_BYTES).arrayBuffer();
  const fidelity = length > MAX_CAPTURED_BODY_BYTES ? 'cut' : 'exact';
  return { body: { base64: toBase64(new Uint8Array(kept)), fidelity }, failure };
}
