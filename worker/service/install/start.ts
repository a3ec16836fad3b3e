import { onInstalled } from './on-installed';

declare const self: ServiceWorkerGlobalScope;

/** An extension loaded from the command line is "installed" at every start of the browser, so a mark is kept. */
async function welcomeOnce(): Promise<void> {
  const { welcomed } = await chrome.storage.local.get('welcomed');
  if (welcomed !== undefined) return;
  await chrome.storage.local.set({ welcomed: true });
  await chrome.tabs.create({ url: 'welcome.html' });
}

export function startInstall(): void {
  // The old worker must not go on serving pages that are built from the new files.
  self.addEventListener('install', () => void self.skipWaiting());
  onInstalled(() => {
    // The `verbatim-json` command waits for this before it opens its URL.
    void welcomeOnce().finally(() => chrome.storage.session.set({ installed: true }));
  });
}
