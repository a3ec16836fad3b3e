import { Utf32Decoder } from './utf32-decoder';

export interface Encoding {
  name: string;
  /** Why this encoding, where that is worth a notice. */
  remark?: string;
  /** By a byte-order mark. */
  isMarked?: boolean;
}

export interface StreamDecoder {
  decode(chunk?: Uint8Array, options?: { stream: boolean }): string;
}

const MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

/** JSON starts with an ASCII character, so the zeros around it give a wide encoding away. */
function fromZeros([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0) return second === 0 ? 'utf-32be' : 'utf-16be';
  if (second === 0) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
  return undefined;
}

function standardName(label: string): string | undefined {
  if (label.startsWith('utf-32')) return label;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Two plain bytes rule out a mark and a wide encoding; anything else needs four. */
export function canDetectEncoding(head: Uint8Array): boolean {
  return head.length >= 4 || (head.length >= 2 && head.every((byte) => byte > 0 && byte < 0x80));
}

export function detectEncoding(head: Uint8Array, declared: string | undefined): Encoding {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => head[at] === byte));
  if (marked) return { name: marked[0], isMarked: true };
  const name = declared && standardName(declared);
  const isWide = name ? /^utf-(16|32)/.test(name) : false;
  const wide = head.length >= 2 ? fromZeros(head) : undefined;
  if (wide && isWide) return { name: wide };
  if (wide) return { name: wide, remark: `The encoding was guessed from the bytes: ${wide.toUpperCase()}.` };
  if (declared && (!name || isWide))
    return { name: 'utf-8', remark: `The declared encoding, ${declared}, does not fit; UTF-8 was guessed.` };
  return { name: name || 'utf-8' };
}

export function createDecoder(name: string): StreamDecoder {
  return name.startsWith('utf-32') ? new Utf32Decoder(name === 'utf-32le') : new TextDecoder(name);
}
