import { describeError } from '../../core/describe-error';
import { answerInstead, rewriteRequest } from './apply-plan';
import { hold } from './hold';
import { wrapMethod, type MethodWrapper } from './method-wrapper';
import { pendingSetup, resolveWebUrl, treatmentOf } from './page-setup';
import { recordResponse, startRecorder } from './recorder';

type Input = Parameters<Window['fetch']>;

function concernsRules([resource, init]: Input): boolean {
  const given = resource instanceof Request ? resource : { url: String(resource), method: 'GET' };
  const url = resolveWebUrl(given.url);
  return Boolean(url && (pendingSetup() ?? treatmentOf(String(init?.method ?? given.method), url)));
}

async function treat(native: Window['fetch'], input: Input): Promise<Response> {
  // Built at once, as `fetch` does: the app may change its headers or body as soon as the call returns.
  const request = new Request(...input);
  const givenBody = input[1]?.body;
  const pending = pendingSetup();
  if (pending) await hold(pending, request.signal);
  const { plan, recorded } = treatmentOf(request.method, new URL(request.url)) ?? {};

  const outgoing = plan ? (await rewriteRequest(request, givenBody, plan)).outgoing : request;
  const recorder = recorded ? startRecorder('fetch', outgoing, plan) : undefined;
  try {
    const response = (plan && (await answerInstead(outgoing, plan))) ?? (await native(outgoing));
    if (recorder) recordResponse(recorder, response);
    return response;
  } catch (error) {
    recorder?.ended({ failure: describeError(error) });
    throw error;
  }
}

function call(native: Window['fetch'], receiver: unknown, input: Input): Promise<Response> {
  return input.length > 0 && concernsRules(input) ? treat(native, input) : native.apply(receiver, input);
}

export function wrapFetch(): MethodWrapper {
  return wrapMethod<'fetch', Window['fetch'], unknown>(window, 'fetch', call);
}
