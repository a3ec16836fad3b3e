import { DEFAULT_COOKIE_STORE, PRIVATE_COOKIE_STORE } from '../../../../core/messages/firefox';
import type { Compartment } from '../contract/compartment';

type Tab = chrome.tabs.Tab & { cookieStoreId?: string };

/** The popup and the DevTools panel are in no tab, but each serves one. The panel's address names it. */
async function tabBehind({ tab, url = '' }: chrome.runtime.MessageSender): Promise<Tab | undefined> {
  if (tab) return tab;
  const { pathname, searchParams } = new URL(url, location.href);
  if (searchParams.has('tab')) return chrome.tabs.get(Number(searchParams.get('tab')));
  if (pathname !== '/popup.html') return undefined;
  return (await chrome.tabs.query({ active: true, lastFocusedWindow: true }))[0];
}

export async function compartmentOf(sender: chrome.runtime.MessageSender): Promise<Compartment | undefined> {
  const tab = await tabBehind(sender).catch(() => undefined);
  // The last messages of a closing tab come without it, and it may have been private.
  if (!tab)
    return { cookieStoreId: PRIVATE_COOKIE_STORE, windowId: chrome.windows.WINDOW_ID_NONE, isPrivate: true };
  if (!tab.cookieStoreId || tab.cookieStoreId === DEFAULT_COOKIE_STORE) return undefined;
  return { cookieStoreId: tab.cookieStoreId, windowId: tab.windowId, isPrivate: tab.incognito };
}

export function onCompartmentEnded(hear: (cookieStoreId: string) => void): void {
  chrome.windows.onRemoved.addListener((closedId) => {
    void chrome.windows.getAll().then((windows) => {
      if (!windows.some(({ id, incognito }) => incognito && id !== closedId)) hear(PRIVATE_COOKIE_STORE);
    });
  });
}
