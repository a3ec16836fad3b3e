import type { Token } from '../oauth/token';
import type { Channel } from './channel';

/** Each sign-in has a runtime port of this name, and takes a `SignInOrder` on it. Closing it closes the window. */
export const SIGN_IN_PORT = 'sign-in';

export type SignInReport = { redirectedTo: string } | { failure: string };

/** Fetched tokens, by a hash of the settings that got them. They last until the browser closes. */
export interface TokenCalls {
  get(key: string): Token | undefined;
  keep(key: string, token: Token): void;
  forget(key: string): void;
}
export const tokenChannel: Channel<TokenCalls> = { name: 'oauth-tokens' };
