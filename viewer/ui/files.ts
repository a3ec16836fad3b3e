import { isExtensionPage } from '../platform/extension';
import { reportFailure } from './toast';

const DOWNLOAD_START_MS = 60_000;

/** The page's own scripts can press the viewer's buttons there, and must not get a download that way. */
async function saveFromSite(content: Blob, fileName: string): Promise<void> {
  if (!navigator.userActivation.hasBeenActive) return;
  await (await import('../platform/save-outside')).saveOutside({ content, fileName });
}

export function saveFile(content: Blob, fileName: string): void {
  if (!isExtensionPage()) return reportFailure(() => saveFromSite(content, fileName));
  const url = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  // Nothing tells a page when the browser has taken the bytes.
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_START_MS);
}

/** Opens the browser's file dialog. Resolves with nothing if the user cancels. */
export function pickFile(): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}
