import type { RequestDraft } from '../http/request';
import { findSettingsFault } from './check-settings';
import type { SignInOrder } from './redirect-target';
import { beginSignIn, codeGrant, readRedirect } from './sign-in';
import { usesSignIn, type OAuth2, type Token } from './token';
import { directGrant, readToken, TokenRefused, tokenRequests, type Grant } from './token-request';

/** What the flows need of the browser. */
export interface OAuthAgent {
  post(request: RequestDraft): Promise<{ status: number; text: string }>;
  /** Resolves with the URL that the server redirected to. */
  signIn(order: SignInOrder): Promise<string>;
}

async function redeem(auth: OAuth2, grant: Grant, agent: OAuthAgent): Promise<Token> {
  let refusal: unknown;
  for (const request of tokenRequests(auth, grant)) {
    const askedAt = Date.now();
    const { status, text } = await agent.post(request);
    try {
      return readToken(status, text, askedAt);
    } catch (error) {
      refusal = error;
      const doubtsClient =
        error instanceof TokenRefused && (status === 401 || /^invalid_(client|request)$/.test(error.code));
      if (!doubtsClient) break;
    }
  }
  throw refusal;
}

export async function obtainToken(auth: OAuth2, agent: OAuthAgent): Promise<Token> {
  const fault = findSettingsFault(auth);
  if (fault) throw new Error(fault);
  if (!usesSignIn(auth)) return redeem(auth, directGrant(auth), agent);
  const signIn = beginSignIn(auth);
  const answer = readRedirect(await agent.signIn(signIn.order), signIn);
  if (auth.grant === 'implicit') return readToken(200, answer.toString(), Date.now());
  return redeem(auth, codeGrant(answer, signIn), agent);
}

/** Refreshes a token if the server lets it, and else starts again. A server that is down costs no refresh token. */
export async function renewToken(auth: OAuth2, { refreshToken }: Token, agent: OAuthAgent): Promise<Token> {
  try {
    if (refreshToken) {
      const token = await redeem(auth, { grant_type: 'refresh_token', refresh_token: refreshToken }, agent);
      return { ...token, refreshToken: token.refreshToken ?? refreshToken };
    }
  } catch (error) {
    if (!(error instanceof TokenRefused) || error.status >= 429) throw error;
  }
  return obtainToken(auth, agent);
}
