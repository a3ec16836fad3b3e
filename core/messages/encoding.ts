import type { Channel } from './channel';
import type { DocumentId } from './document';

/** Both calls wait for the document's end, and fail if the browser decoded its bytes beyond undoing. */
export interface EncodingCalls {
  /** The encoding in use, and for each one on offer how the first text beyond ASCII would read in it. */
  choices(): { current: string; previews: Record<string, string> };
  /** Reads the same bytes again, as a document of its own. */
  reopen(encoding: string): DocumentId;
}
export const encodingChannel: Channel<EncodingCalls> = { name: 'encoding' };
