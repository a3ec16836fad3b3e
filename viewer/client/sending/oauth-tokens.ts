import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { signal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';
import { tokenChannel } from '../../../core/messages/oauth';
import { typedToken } from '../../../core/oauth/check-settings';
import { obtainToken, renewToken } from '../../../core/oauth/obtain-token';
import { isFresh, tokenIdentity, type OAuth2, type Token } from '../../../core/oauth/token';
import { utf8 } from '../../../core/signing/signature-parts';
import { connect } from '../../platform/connect';
import { createOAuthAgent } from './oauth-agent';

const tokens = connect(tokenChannel);

/** Counts this page's changes to the tokens, so that what shows one can ask again. */
export const tokenChanges = signal(0);

/** By the signal of the send or run that it ended, so that a run does not open a closed window again and again. */
const failures = new WeakMap<AbortSignal, { key: string; error: Error }>();

const keyOf = (auth: OAuth2): string => bytesToHex(sha256(utf8(tokenIdentity(auth))));

export const fetchedToken = (auth: OAuth2): Promise<Token | undefined> => tokens.get(keyOf(auth));

async function keep(auth: OAuth2, token: Token | undefined): Promise<void> {
  await (token ? tokens.keep(keyOf(auth), token) : tokens.forget(keyOf(auth)));
  tokenChanges.value++;
}

export const forgetToken = (auth: OAuth2): Promise<void> => keep(auth, undefined);

export async function fetchNewToken(auth: OAuth2, cancelled: AbortSignal): Promise<void> {
  await keep(auth, await obtainToken(auth, createOAuthAgent(cancelled)));
}

async function currentToken(auth: OAuth2, cancelled?: AbortSignal): Promise<string> {
  const fetched = await fetchedToken(auth);
  const usable = fetched ? isFresh(fetched) && fetched.accessToken : typedToken(auth);
  if (usable) return usable;
  const agent = createOAuthAgent(cancelled);
  const token = await (fetched ? renewToken(auth, fetched, agent) : obtainToken(auth, agent));
  await keep(auth, token);
  return token.accessToken;
}

/** A fetched token, renewed if it is about to end; else the typed one; else a new one. */
export async function accessTokenFor(auth: OAuth2, cancelled?: AbortSignal): Promise<string> {
  const key = keyOf(auth);
  const earlier = cancelled && failures.get(cancelled);
  if (earlier?.key === key) throw earlier.error;
  try {
    // A refresh token may be good for one use, so tabs take turns.
    return await navigator.locks.request(`oauth:${key}`, { signal: cancelled }, () =>
      currentToken(auth, cancelled),
    );
  } catch (cause) {
    const error = new Error(`Not sent: there is no OAuth 2.0 token. ${describeError(cause)}`, { cause });
    if (cancelled) failures.set(cancelled, { key, error });
    throw error;
  }
}

/** After a 401: a token counts as ended if the server says so, or if it came with no lifetime. */
export async function doubtToken(auth: OAuth2, isCalledInvalid: boolean): Promise<void> {
  const token = await fetchedToken(auth);
  if (token && (isCalledInvalid || token.expiresAt === undefined))
    await keep(auth, { ...token, expiresAt: Date.now() });
}
