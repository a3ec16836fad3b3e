import { decodeUtf8 } from '../bytes';
import { decoderFor } from '../document/content-type';
import { encodeText } from './encode-text';

/**
 * - `repaired`: the browser's text was garbled, and these are the bytes that were sent.
 * - `damaged`: the browser replaced what it could not decode.
 * - `cut`: the browser gave only the start.
 * - `unsure`: the text fits the body's size in no encoding.
 */
export type Fidelity = 'exact' | 'repaired' | 'damaged' | 'cut' | 'unsure';

export interface RestoredBody {
  bytes: Uint8Array<ArrayBuffer>;
  fidelity: Fidelity;
}

const BYTE_ORDER_MARK = '\uFEFF';
const MARK_BYTES: Record<string, number> = { 'utf-8': 3, 'utf-16le': 2, 'utf-16be': 2 };

function encodeToSize(text: string, encoding: string, size: number): Uint8Array<ArrayBuffer> | undefined {
  const { bytes, isWhole } = encodeText(text, encoding);
  if (!isWhole) return undefined;
  if (bytes.length === size) return bytes;
  const lostItsMark = size - bytes.length === MARK_BYTES[encoding] && !text.includes('\uFFFD');
  return lostItsMark ? encodeText(BYTE_ORDER_MARK + text, encoding).bytes : undefined;
}

/**
 * DevTools gives a body as text, and does not say how it decoded it. The size of the body tells: only the right
 * encoding gives that many bytes back.
 */
export function restoreBody(text: string, contentType: string, size?: number): RestoredBody {
  const declared = decoderFor(contentType).encoding;
  if (size !== undefined) {
    const bytes = encodeToSize(text, declared, size);
    if (bytes) return { bytes, fidelity: 'exact' };
    const guessed = size === text.length && encodeToSize(text, 'windows-1252', size);
    if (guessed) return { bytes: guessed, fidelity: decodeUtf8(guessed) ? 'repaired' : 'exact' };
    // A byte-order mark overrules the declared charset.
    for (const encoding of ['utf-8', 'utf-16le']) {
      const marked = encodeToSize(BYTE_ORDER_MARK + text, encoding, size);
      if (marked && !text.includes('\uFFFD')) return { bytes: marked, fidelity: 'exact' };
    }
  }
  const { bytes, isWhole } = encodeText(text, declared);
  if (size !== undefined && size > bytes.length && isWhole) return { bytes, fidelity: 'cut' };
  if (!isWhole || text.includes('\uFFFD')) return { bytes, fidelity: 'damaged' };
  return { bytes, fidelity: size === undefined ? 'exact' : 'unsure' };
}
