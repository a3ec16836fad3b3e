export const openPage = (url: string): Promise<unknown> => chrome.tabs.create({ url });

export const openOptions = (): Promise<void> => chrome.runtime.openOptionsPage();

/** The browser's own page, on which only the user can allow `file://` URLs. */
export const openExtensionDetails = (): Promise<unknown> =>
  openPage(`chrome://extensions/?id=${chrome.runtime.id}`);

export const reloadTab = (tabId: number): Promise<void> => chrome.tabs.reload(tabId);
