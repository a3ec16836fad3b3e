// How a document in the viewer gets to the workbench's import, without a second request.
import type { Channel } from './channel';

export interface ImportableCalls {
  /** What a whole document is, as it reads in a sentence, if the workbench can import it. */
  kind(): string | null;
}
export const importableChannel: Channel<ImportableCalls> = { name: 'importable' };

/** Open to content scripts too. It goes in pieces, since a viewer inside a page can lend no blob. */
export interface HandingCalls {
  append(id: string, text: string): void;
  /** Opens the workbench, which asks before it stores anything. `url` is where the document came from. */
  open(id: string, url: string): void;
}
export const handingChannel: Channel<HandingCalls> = { name: 'handing' };

export interface HandedFileCalls {
  /** Gives the next piece once, and forgets it. */
  take(id: string): { url: string; text: string; isLast: boolean } | null;
}
export const handedFileChannel: Channel<HandedFileCalls> = { name: 'handed-file' };
