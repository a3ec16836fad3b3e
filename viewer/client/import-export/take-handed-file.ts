import { handedFileChannel } from '../../../core/messages/importable';
import { connect } from '../../platform/connect';
import { nameAt } from './fetch-file';
import { openImportDialog } from './import-dialog';

/** Offers to import the document that a viewer handed over. */
export async function importHandedFile(id: string): Promise<void> {
  const pieces: Blob[] = [];
  for (;;) {
    const piece = await connect(handedFileChannel).take(id);
    if (!piece) throw new Error('That document is no longer here. Open it again from its page.');
    pieces.push(new Blob([piece.text]));
    if (!piece.isLast) continue;
    const url = /^https?:/.test(piece.url) ? piece.url : undefined;
    return openImportDialog({ file: new File(pieces, nameAt(piece.url)), url });
  }
}
