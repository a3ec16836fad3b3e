import { endPatterns, endsSignIn, type SignInOrder } from '../../../core/oauth/redirect-target';
import type { Compartment } from '../platform/contract/compartment';
import { keepAwake } from '../platform/contract/keep-awake';
import { platform } from '../platform/current';

const POLL_MS = 20;

/** Sending a new tab on while its blank page still loads can crash it. Rejects if the tab is closed. */
async function whenLoaded(tabId: number): Promise<void> {
  while ((await chrome.tabs.get(tabId)).status !== 'complete')
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}

/** Goes to the sign-in page, and resolves with the URL that it is finally sent to. */
async function followSignIn(tabId: number, order: SignInOrder, cancelled: AbortSignal): Promise<string> {
  const { promise, resolve, reject } = Promise.withResolvers<string>();
  const { onBeforeRedirect, onErrorOccurred } = chrome.webRequest;
  // A redirect is seen whatever its scheme. A script's navigation is seen when it is blocked.
  const see = ({ url, redirectUrl = url }: { url: string; redirectUrl?: string }): void => {
    if (endsSignIn(redirectUrl, order)) resolve(redirectUrl);
  };
  const onClosed = (closedId: number): void => {
    if (closedId === tabId) reject(new Error('The sign-in window was closed.'));
  };
  const filter: chrome.webRequest.RequestFilter = { urls: ['<all_urls>'], types: ['main_frame'], tabId };
  const letSleep = keepAwake();
  onBeforeRedirect.addListener(see, filter);
  onErrorOccurred.addListener(see, filter);
  chrome.tabs.onRemoved.addListener(onClosed);
  cancelled.addEventListener('abort', reject);
  try {
    cancelled.throwIfAborted();
    whenLoaded(tabId)
      .then(() => chrome.tabs.update(tabId, { url: order.url }))
      .catch(reject);
    return await promise;
  } finally {
    letSleep();
    onBeforeRedirect.removeListener(see);
    onErrorOccurred.removeListener(see);
    chrome.tabs.onRemoved.removeListener(onClosed);
  }
}

/**
 * Not `identity.launchWebAuthFlow`, which accepts only a redirect URI of its own. The request to the redirect URI
 * is blocked, since the app that lives there would use up the code.
 */
export async function signInInWindow(
  order: SignInOrder,
  cancelled: AbortSignal,
  compartment?: Compartment,
): Promise<string> {
  // A normal window, so that the user sees which site asks for the password.
  const opened = await chrome.windows.create({
    url: 'about:blank',
    width: 560,
    height: 720,
    incognito: compartment?.isPrivate ?? chrome.extension.inIncognitoContext,
    ...(compartment && { cookieStoreId: compartment.cookieStoreId }),
  });
  const tabId = opened?.tabs?.[0]?.id;
  if (tabId === undefined) throw new Error('The browser did not open a sign-in window.');
  const close = (): Promise<void> => chrome.tabs.remove(tabId).catch(() => undefined);
  try {
    return await platform.withBlockedPages(tabId, endPatterns(order), () =>
      followSignIn(tabId, order, cancelled).finally(close),
    );
  } catch (error) {
    await close();
    throw error;
  }
}
