import { siteOf } from '../../core/settings/site';
import { isFirefox } from './browser';

/** The page that the popup was opened over. */
export interface ActivePage {
  tabId: number;
  site?: string;
  /** Why it cannot be shown as JSON. */
  obstacle?: string;
}

const OUT_OF_REACH =
  'The browser keeps extensions out of this page. If it is a data: tab, right-click it and choose "Open in Verbatim JSON".';
const OUT_OF_REACH_IN_FIREFOX =
  "Firefox keeps extensions out of this page. Its own JSON viewer gets local files, and what a site's service worker answers. The workbench can open the file, or send the request.";

/** Runs in the page, beside the content script, whose mark it reads. In Firefox `self` is not their scope. */
function findObstacle(): string | undefined {
  if (Reflect.get(globalThis, 'verbatimShowing')) return 'This page is already shown as JSON.';
  const isText = /^text\/(?!xml)|json|script/.test(document.contentType);
  return isText ? undefined : `This page is not text: its type is ${document.contentType}.`;
}

export async function findActivePage(): Promise<ActivePage | undefined> {
  const [tab] = await chrome.tabs.query({ active: true, currentWindow: true });
  if (tab?.id === undefined) return undefined;
  const obstacle = await chrome.scripting
    // A response that stays open would never count as loaded.
    .executeScript({ target: { tabId: tab.id }, injectImmediately: true, func: findObstacle })
    .then(
      ([answer]) => answer?.result ?? undefined,
      () => (isFirefox() ? OUT_OF_REACH_IN_FIREFOX : OUT_OF_REACH),
    );
  return { tabId: tab.id, site: siteOf(tab.url ?? ''), obstacle };
}

export async function showAsJson({ tabId }: ActivePage): Promise<void> {
  await chrome.scripting.executeScript({
    target: { tabId },
    injectImmediately: true,
    files: ['show-as-json.js'],
  });
}
