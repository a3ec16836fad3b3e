import { sha256 } from '@noble/hashes/sha2.js';
import { toBase64 } from '../http/base64';
import { withScheme } from '../http/prepare-request';
import { withParameters } from '../signing/add-credentials';
import { createNonce, utf8 } from '../signing/signature-parts';
import { answerIn, type SignInOrder } from './redirect-target';
import type { OAuth2 } from './token';
import { ownParameters, rowsOf, type Grant } from './token-request';

export interface SignIn {
  order: SignInOrder;
  /** Empty without PKCE. */
  verifier: string;
}

function challengeFor(verifier: string): string {
  return toBase64(sha256(utf8(verifier)))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

export function beginSignIn(auth: OAuth2): SignIn {
  const own = ownParameters(auth, 'sign-in');
  const state = own.find(({ name }) => name === 'state')?.value || createNonce();
  const verifier = auth.grant === 'code-pkce' ? createNonce() + createNonce() + createNonce() : '';
  const redirectUri = auth.redirectUri.trim();
  const asked = rowsOf({
    response_type: auth.grant === 'implicit' ? 'token' : 'code',
    client_id: auth.clientId.trim(),
    redirect_uri: redirectUri,
    scope: auth.scope.trim(),
    state,
    code_challenge: verifier && challengeFor(verifier),
    code_challenge_method: verifier && 'S256',
  });
  const url = withParameters(withParameters(withScheme(auth.signInUrl.trim()), asked), own);
  return { order: { url, redirectUri, state }, verifier };
}

/** The parameters of the redirect that ended a sign-in. Throws if it is a refusal, or answers another sign-in. */
export function readRedirect(url: string, { order }: SignIn): URLSearchParams {
  const answer = answerIn(url);
  const reason = [answer.get('error'), answer.get('error_description')].filter(Boolean).join(': ');
  if (reason) throw new Error(`The sign-in was refused: ${reason.replace(/\.$/, '')}.`);
  if (answer.get('state') !== order.state)
    throw new Error("The server's answer does not carry this sign-in's state, so it was not used.");
  return answer;
}

export function codeGrant(answer: URLSearchParams, { order, verifier }: SignIn): Grant {
  const code = answer.get('code') ?? '';
  return { grant_type: 'authorization_code', code, redirect_uri: order.redirectUri, code_verifier: verifier };
}
