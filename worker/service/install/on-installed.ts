declare const self: ServiceWorkerGlobalScope;

/**
 * Calls `listener` once after the extension was installed or updated. If an unpacked extension's files were replaced
 * while Chromium was closed, it tells only the old worker, so a worker that replaces another counts that too.
 */
export function onInstalled(listener: () => void): void {
  let wasCalled = false;
  let replacesAnother = false;
  function callOnce(): void {
    if (!wasCalled) listener();
    wasCalled = true;
  }
  chrome.runtime.onInstalled.addListener(callOnce);
  self.addEventListener('install', () => (replacesAnother = self.registration.active !== null));
  self.addEventListener('activate', () => replacesAnother && callOnce());
}
