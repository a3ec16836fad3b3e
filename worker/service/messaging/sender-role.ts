import type { Compartment } from '../platform/contract/compartment';
import { keepInSession } from '../storage/session-storage';

export type Sender = chrome.runtime.MessageSender & { compartment?: Compartment };

/**
 * - `ui`: a page of this extension, or a viewer frame that proved our content script mounted it.
 * - `stranger`: an extension frame inside a site that has not proved that. Any site can embed one.
 * - `content`: a content script. It shares a process with the site, so it gets no secrets.
 */
export type Role = 'ui' | 'stranger' | 'content';

/** It is a frame in DevTools' own page. */
const DEVTOOLS_PANEL = '/devtools-panel.html';

const trustKey = (tabId: number): string => `trusted-frame:${tabId}`;

export async function roleOf(sender: Sender): Promise<Role | undefined> {
  if (sender.id !== chrome.runtime.id) return undefined;
  if (sender.origin !== location.origin) return 'content';
  const tabId = sender.tab?.id;
  // Only viewer.html is web-accessible, and a site can also open that in a tab of its own.
  const { pathname } = new URL(sender.url ?? '');
  const siteCanOpen = pathname === '/viewer.html' || (Boolean(sender.frameId) && pathname !== DEVTOOLS_PANEL);
  if (!siteCanOpen) return 'ui';
  if (tabId === undefined) return 'stranger';
  const stored = await chrome.storage.session.get(trustKey(tabId));
  return sender.documentId && stored[trustKey(tabId)] === sender.documentId ? 'ui' : 'stranger';
}

/** Kept in session storage, so that trust outlives a stopped service worker. */
export function trustFrame(tabId: number, documentId: string): Promise<void> {
  return keepInSession(trustKey(tabId), documentId);
}

export function forgetFrame(tabId: number): Promise<void> {
  return chrome.storage.session.remove(trustKey(tabId));
}
