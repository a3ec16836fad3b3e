import { SUCCESSOR_EVENT } from '../../../core/messages/page';

/** Incognito has a service worker of its own, which sees its own tabs. */
const KEY = chrome.extension.inIncognitoContext ? 'resumed:incognito' : 'resumed';

async function resume(tabId: number): Promise<void> {
  const injection = { target: { tabId }, injectImmediately: true };
  const [answer] = await chrome.scripting.executeScript({
    ...injection,
    func: (type: string) => !dispatchEvent(new Event(type, { cancelable: true })),
    args: [SUCCESSOR_EVENT],
  });
  if (answer?.result) await chrome.scripting.executeScript({ ...injection, files: ['show-as-json.js'] });
}

/**
 * Starts the viewer again where an update, a crash or the extension's switch ended it. Only an update has an
 * event, but all three clear session storage.
 */
export async function resumePages(): Promise<void> {
  if ((await chrome.storage.session.get(KEY))[KEY]) return;
  await chrome.storage.session.set({ [KEY]: true });
  const tabs = await chrome.tabs.query({ discarded: false });
  // The browser's own pages refuse.
  await Promise.allSettled(tabs.flatMap(({ id }) => (id === undefined ? [] : resume(id))));
}
