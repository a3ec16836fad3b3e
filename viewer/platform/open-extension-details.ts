/** The browser's own page, on which only the user can allow `file://` URLs. */
export const openExtensionDetails = (): Promise<unknown> =>
  chrome.tabs.create({ url: `chrome://extensions/?id=${chrome.runtime.id}` });
