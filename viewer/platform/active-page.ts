import { excerptChannel } from '../../core/messages/excerpts';
import { siteOf } from '../../core/settings/site';
import { connect } from './connect';

/** The page that the popup was opened over. */
export interface ActivePage {
  tabId: number;
  site?: string;
  /** Why it cannot be shown as JSON. */
  obstacle?: string;
  /** No script can enter such a page, but its address holds its text. */
  dataUrl?: string;
}

const OUT_OF_REACH = 'The browser keeps extensions out of this page.';

/** Runs in the page, beside the content script, whose mark it reads. */
function findObstacle(): string | undefined {
  if (Reflect.get(self, 'verbatimShowing')) return 'This page is already shown as JSON.';
  const isText = /^text\/(?!xml)|json|script/.test(document.contentType);
  return isText ? undefined : `This page is not text: its type is ${document.contentType}.`;
}

export async function findActivePage(): Promise<ActivePage | undefined> {
  const [tab] = await chrome.tabs.query({ active: true, currentWindow: true });
  if (tab?.id === undefined) return undefined;
  if (tab.url?.startsWith('data:')) return { tabId: tab.id, dataUrl: tab.url };
  const obstacle = await chrome.scripting
    // A response that stays open would never count as loaded.
    .executeScript({ target: { tabId: tab.id }, injectImmediately: true, func: findObstacle })
    .then(
      ([answer]) => answer?.result ?? undefined,
      () => OUT_OF_REACH,
    );
  return { tabId: tab.id, site: siteOf(tab.url ?? ''), obstacle };
}

export async function showAsJson({ tabId, dataUrl }: ActivePage): Promise<void> {
  if (dataUrl) return connect(excerptChannel).open({ kind: 'data-url', url: dataUrl });
  await chrome.scripting.executeScript({
    target: { tabId },
    injectImmediately: true,
    files: ['show-as-json.js'],
  });
}
