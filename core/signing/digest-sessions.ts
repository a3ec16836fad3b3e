import type { Auth } from '../http/auth';
import type { Exchange } from '../http/exchange';
import { prepareHead } from '../http/prepare-request';
import type { RequestDraft } from '../http/request';
import { findChallenge, type Challenge } from './sign-digest';

interface Session {
  origin?: string;
  challenge: Challenge;
  count: number;
}

const originOf = (request: RequestDraft): string | undefined => URL.parse(prepareHead(request).url)?.origin;

/** By the auth as a run read it, so they end with the run. Requests that inherit one auth share its challenge. */
const sessions = new WeakMap<Auth, Session>();
/** Their realm and nonce are a server's. */
const resumed = new WeakSet<Auth>();

/** The filled request, set to answer the last challenge from its origin without being asked. */
export function resumeDigest(saved: Auth, request: RequestDraft): RequestDraft {
  const session = sessions.get(saved);
  const { auth } = request;
  if (!session || auth.kind !== 'digest' || session.origin !== originOf(request)) return request;
  const { realm = '', nonce = '', opaque = '', algorithm = auth.algorithm, qop = '' } = session.challenge;
  const nonceCount = (++session.count).toString(16).padStart(8, '0');
  const chosen = auth.qop && qop.split(/\s*,\s*/).includes(auth.qop) ? auth.qop : qop;
  const next = { ...auth, realm, nonce, opaque, algorithm, qop: chosen, nonceCount };
  resumed.add(next);
  return { ...request, auth: next };
}

/** Postman answers a challenge with the realm and nonce of the settings, if they have any. */
export function withTypedValues(challenge: Challenge, { auth, postmanRules }: RequestDraft): Challenge {
  if (!postmanRules || auth.kind !== 'digest' || resumed.has(auth)) return challenge;
  return { ...challenge, realm: auth.realm || challenge.realm, nonce: auth.nonce || challenge.nonce };
}

/** Keeps the challenge that an exchange answered. Its request is the filled one. */
export function noteDigest(saved: Auth, { request, response }: Exchange): void {
  const refusal = response?.hops.findLast(({ status }) => status === 401);
  const challenge = refusal && findChallenge(refusal.headers);
  // The settings have no place for `userhash`.
  if (challenge && !challenge.userhash)
    sessions.set(saved, { origin: originOf(request), challenge, count: 1 });
}
