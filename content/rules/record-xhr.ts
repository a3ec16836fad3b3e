import { MAX_CAPTURED_BODY_BYTES } from '../../core/rules/capture-limits';
import type { Head } from './made-response';
import { readBody, type Recorder } from './recorder';

const FAILURES = {
  abort: 'The app aborted the call.',
  error: 'Network error',
  timeout: 'The call timed out.',
};

function readHead(xhr: XMLHttpRequest): Head {
  const headers = [...xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)$/gm)].map(
    ([, name = '', value = '']) => ({ name, value }),
  );
  return { status: xhr.status, reason: xhr.statusText, url: xhr.responseURL, headers };
}

/** With `responseType` "json" or "document" the browser keeps no text, only the parsed value. */
function copyResponse(xhr: XMLHttpRequest): { blob: Blob; rebuilt: boolean } {
  const response: unknown = xhr.response;
  if (xhr.responseType === 'json') return { blob: new Blob([JSON.stringify(response)]), rebuilt: true };
  if (response instanceof Document)
    return { blob: new Blob([new XMLSerializer().serializeToString(response)]), rebuilt: true };
  if (response instanceof Blob) return { blob: response, rebuilt: false };
  const hasContent = typeof response === 'string' || response instanceof ArrayBuffer;
  // One past the limit, so that the cut is noticed.
  return {
    blob: new Blob(hasContent ? [response.slice(0, MAX_CAPTURED_BODY_BYTES + 1)] : []),
    rebuilt: false,
  };
}

/** Reports what becomes of a sent request. `reopened` aborts when the app uses the object for another call. */
export function recordXhr(xhr: XMLHttpRequest, recorder: Recorder, reopened: AbortSignal): void {
  const ended = new AbortController();
  // Capturing listeners run before the app's own, which may reopen the request and so wipe the response.
  const options = { capture: true, signal: ended.signal };
  const fail = (failure: string): void => {
    ended.abort();
    recorder.ended({ failure });
  };
  let responded = false;

  const onStateChange = (): void => {
    if (xhr.status === 0) return;
    if (!responded) recorder.responded(readHead(xhr));
    responded = true;
    if (xhr.readyState !== XMLHttpRequest.DONE) return;
    ended.abort();
    const { blob, rebuilt } = copyResponse(xhr);
    void readBody(blob.stream()).then(({ body }) =>
      recorder.ended({
        body: rebuilt && body.fidelity === 'exact' ? { ...body, fidelity: 'rebuilt' } : body,
      }),
    );
  };
  xhr.addEventListener('readystatechange', onStateChange, options);
  for (const [type, failure] of Object.entries(FAILURES))
    xhr.addEventListener(type, () => fail(failure), options);
  reopened.addEventListener('abort', () => fail(FAILURES.abort), options);
}
