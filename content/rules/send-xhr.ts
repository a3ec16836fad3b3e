import { describeError } from '../../core/describe-error';
import { withoutFragment } from '../../core/http/without-fragment';
import { withoutCredentials } from '../../core/rules/origin';
import { withMarks, type Plan } from '../../core/rules/page-rule';
import { mayHaveBody } from '../platform/request-body';
import { answerInstead, changeBody, rewriteRequest } from './apply-plan';
import { hold } from './hold';
import { answerWithMock, headOf } from './made-response';
import { pendingSetup, treatmentOf, warn, type Treatment } from './page-setup';
import { recordXhr } from './record-xhr';
import { startRecorder } from './recorder';
import { XhrStandIn } from './xhr-stand-in';

export type XhrBody = Document | XMLHttpRequestBodyInit | null | undefined;

/** What the app told one XMLHttpRequest between `open` and `send`, and the browser's own methods for it. */
export interface XhrCall {
  xhr: XMLHttpRequest;
  method: string;
  url: URL;
  headers: [name: string, value: string][];
  mimeType?: string;
  /** Aborts when the app opens the object again. */
  reopened: AbortSignal;
  /** Starts the call afresh, for another URL or other headers. It fires no event. */
  openNatively(url: string, headers: Iterable<[string, string]>): void;
  sendNatively(body: XhrBody): void;
}

function toRequest(call: XhrCall, body: XhrBody, signal?: AbortSignal): Request {
  const content = body instanceof Document ? new XMLSerializer().serializeToString(body) : body;
  return new Request(withoutCredentials(call.url.href), {
    method: call.method,
    headers: call.headers,
    body: /^(GET|HEAD)$/i.test(call.method) ? null : content,
    credentials: call.xhr.withCredentials ? 'include' : 'same-origin',
    signal,
  });
}

function createStandIn(call: XhrCall): XhrStandIn {
  const standIn = new XhrStandIn(call.xhr, call.mimeType);
  call.reopened.addEventListener('abort', () => standIn.leave());
  return standIn;
}

function record(call: XhrCall, request: Request, plan: Plan | undefined): void {
  recordXhr(call.xhr, startRecorder('XHR', request, plan), call.reopened);
}

/** The app's own headers unless the body changed: a form's boundary is for the browser to choose. */
function sendPlanned(
  call: XhrCall,
  plan: Plan,
  body: XhrBody,
  changed?: { body: string; headers: Headers },
): void {
  call.openNatively(withMarks(plan.url, plan.marks), changed?.headers ?? call.headers);
  call.sendNatively(changed?.body ?? body);
}

/** The time that a call was held counts towards its timeout. */
function shortenTimeout({ xhr, reopened }: XhrCall, heldMs: number): void {
  const { timeout } = xhr;
  if (timeout === 0) return;
  const restored = new AbortController();
  const restore = (): void => {
    restored.abort();
    xhr.timeout = timeout;
  };
  xhr.timeout = Math.max(1, timeout - heldMs);
  xhr.addEventListener('loadend', restore, { signal: restored.signal });
  reopened.addEventListener('abort', restore, { signal: restored.signal });
}

async function play(standIn: XhrStandIn, response: Response, uploadedBytes: number): Promise<void> {
  standIn.receiveHead(headOf(response), uploadedBytes);
  for await (const chunk of response.body ?? []) standIn.receiveChunk(chunk);
  standIn.receiveEnd();
}

async function sendThrough(standIn: XhrStandIn, call: XhrCall, body: XhrBody): Promise<void> {
  const started = performance.now();
  const request = toRequest(call, body, standIn.signal);
  const pending = pendingSetup();
  if (pending) await hold(pending, standIn.signal);
  const { plan, recorded } = treatmentOf(call.method, call.url) ?? {};

  const { outgoing, changedBody } = plan ? await rewriteRequest(request, body, plan) : { outgoing: request };
  const watchesUpload = mayHaveBody(outgoing) && (plan?.mock ?? plan?.acting.includes('cors'));
  const uploadedBytes = watchesUpload ? (await outgoing.clone().blob()).size : 0;
  standIn.signal.throwIfAborted();
  if (recorded) record(call, outgoing, plan);
  const response = plan && (await answerInstead(outgoing, plan));
  if (response) return play(standIn, response, uploadedBytes);

  standIn.signal.throwIfAborted();
  standIn.leave();
  shortenTimeout(call, performance.now() - started);
  if (!plan) return call.sendNatively(body);
  const changed = changedBody === undefined ? undefined : { body: changedBody, headers: outgoing.headers };
  sendPlanned(call, plan, body, changed);
}

/** `treatment` is missing while the page's rules have not arrived. */
export function sendAsync(call: XhrCall, body: XhrBody, treatment: Treatment | undefined): void {
  if (treatment && !treatment.plan) {
    record(call, toRequest(call, body), undefined);
    return call.sendNatively(body);
  }
  const standIn = createStandIn(call);
  sendThrough(standIn, call, body).catch(() => standIn.fail('error'));
}

/** A synchronous call can wait for nothing: it is not delayed or relayed, and only a text body can be read. */
export function sendSync(call: XhrCall, body: XhrBody, { plan, recorded }: Treatment): void {
  const { headers } = toRequest(call, body);
  const changedBody = plan && changeBody(plan, typeof body === 'string' ? body : undefined, headers);
  const sent = { ...call, url: new URL(plan?.url ?? call.url), headers: [...headers] };
  const recorder = recorded ? startRecorder('XHR', toRequest(sent, changedBody ?? body), plan) : undefined;
  if (recorder) recordXhr(call.xhr, recorder, call.reopened);
  if (plan?.delayMs) warn(plan.url, 'A Delay rule was skipped: the call is synchronous.');

  if (plan?.mock) {
    const { head, bytes } = answerWithMock(plan.mock, call.method.toUpperCase(), withoutFragment(plan.url));
    const standIn = createStandIn(call);
    standIn.receiveHead(head, 0);
    if (bytes) standIn.receiveChunk(bytes);
    return standIn.receiveEnd();
  }
  try {
    if (!plan) return call.sendNatively(body);
    sendPlanned(call, plan, body, changedBody === undefined ? undefined : { body: changedBody, headers });
  } catch (error) {
    // A synchronous call throws instead of firing an event.
    recorder?.ended({ failure: describeError(error) });
    throw error;
  }
}
