import { isFirefox } from './browser';

/** False once the extension was updated or switched off under this page. */
export const isExtensionAlive = (): boolean => Boolean(chrome.runtime?.id);

/** False where the viewer runs inside a site's own page. */
export const isExtensionPage = (): boolean => chrome.runtime.getURL('').startsWith(location.protocol);

export const extensionVersion = (): string => chrome.runtime.getManifest().version;

/** `NAME.module.ts` builds the script `NAME.js`. */
export const startJobWorker = (script: string): Worker =>
  new Worker(chrome.runtime.getURL(script), { type: 'module' });

/** Why `file://` URLs never reach the viewer, whatever the extension is allowed. */
export const fileUrlObstacle = (): string | false =>
  isFirefox() &&
  'Firefox keeps JSON files from your disk for its own viewer. Choose “Open file” in the workbench, or drop them on it.';

/** In Chromium, an unpacked extension's id, and so its data, follows its folder. */
export const keepsDataByFolder = (): boolean => !isFirefox();

export const mayReadFiles = (): Promise<boolean> => chrome.extension.isAllowedFileSchemeAccess();
