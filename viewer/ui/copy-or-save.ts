import { formatBytes } from '../../core/format-quantity';
import { copyText } from './clipboard';
import { saveFile } from './files';
import { toast } from './toast';

/** The browser and the program it is pasted into both stall on more. */
const LARGEST_COPY = 64e6;

/** Copies a text. If it is too large for the clipboard, offers it as a file and gives false. */
export async function copyOrSave(text: Blob, what: string, fileName: string): Promise<boolean> {
  if (text.size <= LARGEST_COPY) return copyText(await text.text(), what).then(() => true);
  toast(`This has ${formatBytes(text.size)}; the clipboard takes ${formatBytes(LARGEST_COPY)}.`, {
    failed: true,
    action: { label: 'Save as a file', run: () => saveFile(text, fileName) },
  });
  return false;
}
