import * as v from 'valibot';
import { describeError } from '../../../core/describe-error';
import { SIGN_IN_PORT, tokenChannel, type SignInReport } from '../../../core/messages/oauth';
import { signInOrderSchema } from '../../../core/oauth/redirect-target';
import type { Token } from '../../../core/oauth/token';
import { roleOf } from '../messaging/sender-role';
import { serve } from '../messaging/serve';
import { pageNotes } from '../storage/page-notes';
import { signInInWindow } from './sign-in-window';

const storageKey = (key: string): string => `oauth-token:${key}`;

function attend(port: chrome.runtime.Port): void {
  const left = new AbortController();
  const report = (message: SignInReport): void => void (left.signal.aborted || port.postMessage(message));
  const signIn = async (order: unknown): Promise<string> => {
    if (!port.sender || (await roleOf(port.sender)) !== 'ui')
      throw new Error('This page may not start a sign-in.');
    return signInInWindow(v.parse(signInOrderSchema, order), left.signal);
  };
  port.onDisconnect.addListener(() => left.abort());
  port.onMessage.addListener((order: unknown) => {
    signIn(order).then(
      (redirectedTo) => report({ redirectedTo }),
      (error: unknown) => report({ failure: describeError(error) }),
    );
  });
}

/** Runs OAuth's sign-in window, and keeps fetched tokens in memory only. */
export function startOAuth(): void {
  chrome.runtime.onConnect.addListener((port) => port.name === SIGN_IN_PORT && attend(port));
  serve(tokenChannel, ['ui'], {
    get: (_, key) => pageNotes.read<Token>(storageKey(key)),
    keep: (_, key, token) => pageNotes.keep(storageKey(key), token),
    forget: (_, key) => pageNotes.remove(storageKey(key)),
  });
}
