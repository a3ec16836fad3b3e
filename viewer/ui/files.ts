const DOWNLOAD_START_MS = 60_000;

export function saveFile(content: Blob, fileName: string): void {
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
