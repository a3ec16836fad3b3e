import * as v from 'valibot';
import { describeError } from '../../../core/describe-error';
import { SIGN_IN_PORT, tokenChannel, type SignInReport } from '../../../core/messages/oauth';
import { signInOrderSchema } from '../../../core/oauth/redirect-target';
import type { Token } from '../../../core/oauth/token';
import { roleOf, type Sender } from '../messaging/sender-role';
import { serve } from '../messaging/serve';
import { platform } from '../platform/current';
import { pageNotes } from '../storage/page-notes';
import { signInInWindow } from './sign-in-window';

const keysStart = (cookieStoreId?: string): string =>
  `oauth-token:${cookieStoreId ? `${cookieStoreId}:` : ''}`;
/** A token stands for whoever signed in, as a cookie does, so it stays in its container. */
const storageKey = ({ compartment }: Sender, key: string): string =>
  keysStart(compartment?.cookieStoreId) + key;

async function forgetTokens(cookieStoreId: string): Promise<void> {
  const keys = Object.keys(await chrome.storage.session.get(null));
  await chrome.storage.session.remove(keys.filter((key) => key.startsWith(keysStart(cookieStoreId))));
}

function attend(port: chrome.runtime.Port): void {
  const left = new AbortController();
  const report = (message: SignInReport): void => void (left.signal.aborted || port.postMessage(message));
  const signIn = async (order: unknown): Promise<string> => {
    if (!port.sender || (await roleOf(port.sender)) !== 'ui')
      throw new Error('This page may not start a sign-in.');
    return signInInWindow(
      v.parse(signInOrderSchema, order),
      left.signal,
      await platform.compartmentOf(port.sender),
    );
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
  platform.onCompartmentEnded((cookieStoreId) => void forgetTokens(cookieStoreId));
  serve(tokenChannel, ['ui'], {
    get: (sender, key) => pageNotes.read<Token>(storageKey(sender, key)),
    keep: (sender, key, token) => pageNotes.keep(storageKey(sender, key), token),
    forget: (sender, key) => pageNotes.remove(storageKey(sender, key)),
  });
}
