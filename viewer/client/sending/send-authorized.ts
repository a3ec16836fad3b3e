import type { AuthOf } from '../../../core/http/auth';
import type { ResponseHead } from '../../../core/http/exchange';
import { findHeader } from '../../../core/http/find-header';
import { leavesOrigin } from '../../../core/http/follow-redirect';
import { prepareHead } from '../../../core/http/prepare-request';
import type { RequestDraft } from '../../../core/http/request';
import { withToken } from '../../../core/oauth/token';
import { withTypedValues } from '../../../core/signing/digest-sessions';
import { answerChallenge, findChallenge } from '../../../core/signing/sign-digest';
import { signRequest } from '../../../core/signing/sign-request';
import { accessTokenFor, doubtToken } from './oauth-tokens';
import { sendOnce, type SentRequest } from './send-once';

/** The request with its signature or token spelled out. */
export async function authorize(request: RequestDraft, signal?: AbortSignal): Promise<RequestDraft> {
  const { auth } = request;
  if (auth.kind !== 'oauth2') return signRequest(request);
  return withToken(request, auth, await accessTokenFor(auth, signal));
}

/** The request that was challenged, which after a redirect is not the typed one. No other origin gets an answer. */
function challenged(request: RequestDraft, { url, method, hops }: ResponseHead): RequestDraft | undefined {
  const first = prepareHead(request);
  if (hops.length === 0) return request;
  if ([...hops, { url }].some((hop) => leavesOrigin(first.url, hop.url))) return undefined;
  if (method.toUpperCase() === first.method.toUpperCase()) return { ...request, url };
  const headers = request.headers.filter(({ name }) => !/^content-/i.test(name));
  return { ...request, url, method, headers, body: { kind: 'none' } };
}

async function answerDigest(
  request: RequestDraft,
  auth: AuthOf<'digest'>,
  first: SentRequest,
  signal?: AbortSignal,
): Promise<SentRequest> {
  const refusal = first.exchange.response;
  const challenge = refusal?.status === 401 && !auth.ignoresChallenge && findChallenge(refusal.headers);
  const again = challenge && challenged(request, refusal);
  if (!again) return first;
  await first.body.cancel();
  const second = await sendOnce(answerChallenge(again, auth, withTypedValues(challenge, request)), signal);
  const { response } = second.exchange;
  if (!response) return second;
  const { method, url, status, headers } = refusal;
  const hop = {
    method,
    url,
    status,
    headers,
    repeat: "Sent again with the answer to the server's Digest challenge.",
  };
  const hops = [...refusal.hops, hop, ...response.hops];
  return { ...second, exchange: { ...second.exchange, response: { ...response, hops } } };
}

export async function sendAuthorized(request: RequestDraft, signal?: AbortSignal): Promise<SentRequest> {
  const { auth } = request;
  const sent = await sendOnce(await authorize(request, signal), signal);
  if (auth.kind === 'digest') return answerDigest(request, auth, sent, signal);
  const { response } = sent.exchange;
  // The request is not repeated, but the next one gets a new token.
  if (auth.kind === 'oauth2' && response?.status === 401)
    await doubtToken(auth, /invalid_token/.test(findHeader(response.headers, 'www-authenticate') ?? ''));
  return sent;
}
