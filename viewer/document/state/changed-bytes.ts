import { signal } from '@preact/signals';
import { toast } from '../../ui/toast';
import type { OpenDocument } from './connection/open-document';

export const CHANGED_BYTES =
  'The browser changed the line ends, byte-order mark or encoding of this text, and kept no copy of the original.';

/** The page's own document, if it has the characters that were sent but not the bytes. */
export const changedBytes = signal<{ document: OpenDocument; fetchAgain?: () => void }>();

/** The bytes to save a document as. If they are not those that were sent, the user is told. */
export function bytesToSave(document: OpenDocument): Promise<Blob> {
  if (changedBytes.value?.document === document)
    toast(`The saved file is not byte for byte what was sent. ${CHANGED_BYTES}`, {
      action: { label: 'OK', run: () => undefined },
    });
  return document.blob();
}
