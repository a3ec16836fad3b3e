import { toast } from './toast';

/** Copies text and confirms it: `copyText(path, 'Path')` says "Path copied". */
export async function copyText(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // There is no clipboard API on plain http, and a site's permissions policy can refuse it.
    if (!copyByCommand(text)) throw new Error('The browser refused to copy. Click the page and try again.');
  }
  toast(`${what} copied`);
}

function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('copy', fill, true);
  const copied = document.execCommand('copy');
  removeEventListener('copy', fill, true);
  return copied;
}
