import { DEFAULT_COOKIE_STORE } from '../../core/messages/firefox';
import { isFirefox } from './browser';

/** In Firefox, the container or private window that this page is in. */
async function ownCookieStore(): Promise<string | undefined> {
  if (!isFirefox()) return undefined;
  const tab: (chrome.tabs.Tab & { cookieStoreId?: string }) | undefined = await chrome.tabs?.getCurrent();
  return tab?.cookieStoreId;
}

/** In Firefox, a container or a private window has an IndexedDB of its own, which the background never sees. */
export const sharesDatabase = async (): Promise<boolean> =>
  !isFirefox() || (await ownCookieStore()) === DEFAULT_COOKIE_STORE;

/** Chromium's incognito has storage in memory. Firefox's private windows have none. */
export const storesNothing = (): boolean => isFirefox() && chrome.extension.inIncognitoContext;
