import { DEFAULT_COOKIE_STORE } from '../../core/messages/firefox';
import { isFirefox } from './browser';

/** In Firefox, a container or a private window has an IndexedDB of its own, which the background never sees. */
export async function sharesDatabase(): Promise<boolean> {
  if (!isFirefox()) return true;
  const tab: (chrome.tabs.Tab & { cookieStoreId?: string }) | undefined = await chrome.tabs?.getCurrent();
  return tab?.cookieStoreId === DEFAULT_COOKIE_STORE;
}

/** Chromium's incognito has storage in memory. Firefox's private windows have none. */
export const storesNothing = (): boolean => isFirefox() && chrome.extension.inIncognitoContext;
