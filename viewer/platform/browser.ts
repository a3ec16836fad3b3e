/** Only this folder asks. The rest of the viewer asks what the browser can do. */
export const isFirefox = (): boolean => chrome.runtime.getURL('').startsWith('moz-');
