import { decodeUtf8 } from '../../core/bytes';
import { describeError } from '../../core/describe-error';
import { withoutFragment } from '../../core/http/without-fragment';
import { needsRelay } from '../../core/rules/needs-relay';
import { withoutCredentials } from '../../core/rules/origin';
import { withMarks, type Plan } from '../../core/rules/page-rule';
import { setValues } from '../../core/rules/set-values';
import { mayHaveBody, takeBody } from '../platform/request-body';
import { hold } from './hold';
import { answerWithMock, makeResponse } from './made-response';
import { warn } from './page-setup';
import { relay } from './relay';

/**
 * The body after a plan's rules, or nothing if it stays as it is. `original` is missing if it is not text.
 * It also mends the Content-Type in `headers` where the old one cannot be right.
 */
export function changeBody(plan: Plan, original: string | undefined, headers: Headers): string | undefined {
  let changed: string | undefined;
  for (const change of plan.bodyChanges) {
    try {
      changed = change.mode === 'replace' ? change.text : setValues(changed ?? original ?? '', change.values);
    } catch (error) {
      warn(plan.url, `A Request body rule was skipped. ${describeError(error)}`);
    }
  }
  const type = headers.get('content-type');
  if (changed !== undefined && (!type || /^multipart\//i.test(type)))
    headers.set('content-type', /^\s*[[{]/.test(changed) ? 'application/json' : 'text/plain;charset=UTF-8');
  return changed;
}

async function readText(body: Blob | string): Promise<string | undefined> {
  return typeof body === 'string' ? body : decodeUtf8(await body.arrayBuffer());
}

/**
 * The request as it leaves, and its body if a rule changed that. Uses up the request. If `givenBody`, as the app
 * passed it, is a string, nothing has to be read, so a call made as the page closes still leaves in time.
 */
export async function rewriteRequest(
  request: Request,
  givenBody: unknown,
  plan: Plan,
): Promise<{ outgoing: Request; changedBody?: string }> {
  const url = withMarks(withoutCredentials(plan.url), plan.marks);
  if (url === request.url && plan.bodyChanges.length === 0) return { outgoing: request };
  const headers = new Headers(request.headers);
  // A request cannot be given another URL, and a body passed on as a stream would need HTTP/2.
  const readWhole = async (): Promise<string | Blob | null> =>
    typeof givenBody === 'string' ? givenBody : takeBody(request);
  const body = mayHaveBody(request) ? await readWhole() : null;
  const text = body && plan.bodyChanges.length > 0 ? await readText(body) : undefined;
  const changedBody = changeBody(plan, text, headers);
  const { method, mode, credentials, cache, redirect, referrer, referrerPolicy, integrity, keepalive } =
    request;
  const outgoing = new Request(url, {
    ...{ method, mode, credentials, cache, redirect, referrer, referrerPolicy, integrity, keepalive },
    signal: request.signal,
    headers,
    body: changedBody ?? body,
  });
  return { outgoing, changedBody };
}

/** Waits out any delay, and then gives the response if it is not for the browser to fetch. */
export async function answerInstead(outgoing: Request, plan: Plan): Promise<Response | undefined> {
  // A mock also waits a turn, or an app that polls it in a loop would never let the page paint.
  if (plan.delayMs > 0 || plan.mock) await hold(plan.delayMs, outgoing.signal);
  if (plan.mock) {
    const { head, bytes } = answerWithMock(plan.mock, outgoing.method, withoutFragment(outgoing.url));
    return makeResponse(head, bytes);
  }
  const relayed = plan.acting.includes('cors') && outgoing.mode === 'cors' && needsRelay(outgoing);
  return relayed ? relay(outgoing) : undefined;
}
