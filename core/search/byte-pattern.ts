import type { ByteOffset } from '../json/tag';

const encoder = new TextEncoder();
/** Longer text is looked for by its start, and then checked whole. */
const LONGEST = 32;

function spellings(character: string, matchCase: boolean): Uint8Array[] {
  const upper = character.toUpperCase();
  // Greek sigma has two small forms.
  const forms = matchCase
    ? []
    : [upper, character.toLowerCase(), upper.toLowerCase(), upper === 'Σ' ? 'ς' : ''];
  const own = encoder.encode(character);
  return [own, ...forms.map((form) => encoder.encode(form)).filter((form) => form.length === own.length)];
}

/** Finds text in UTF-8 without decoding it, skipping ahead as Boyer, Moore and Horspool do. */
export class BytePattern {
  readonly length: number;
  /** What it finds is a match for certain, not only a place to check. */
  readonly isExact: boolean;
  /** For each byte, the places in the pattern where it may stand, as bits. */
  private readonly places = new Int32Array(256);
  private readonly skips = new Uint8Array(256);

  constructor(text: string, matchCase: boolean) {
    let length = 0;
    let isExact = true;
    for (const character of text) {
      const forms = spellings(character, matchCase);
      const size = forms[0]!.length;
      if (length + size > LONGEST) {
        isExact = false;
        break;
      }
      for (const form of forms) form.forEach((byte, at) => (this.places[byte]! |= 1 << (length + at)));
      // Bytes of two spellings of a long character can combine into a third character.
      isExact &&= size === 1 || matchCase || character.toUpperCase() === character.toLowerCase();
      length += size;
    }
    this.length = length;
    this.isExact = isExact;
    const beforeLast = ~(-1 << (length - 1));
    this.places.forEach((places, byte) => (this.skips[byte] = length - 32 + Math.clz32(places & beforeLast)));
  }

  /** The first place from `start` on where the pattern fits before `end`, or -1. */
  find(bytes: Uint8Array, start: ByteOffset, end: ByteOffset): ByteOffset {
    const { places, skips } = this;
    const last = this.length - 1;
    for (let at = start + last; at < end;) {
      const byte = bytes[at]!;
      if ((places[byte]! >>> last) & 1) {
        let left = last - 1;
        while (left >= 0 && (places[bytes[at - last + left]!]! >>> left) & 1) left--;
        if (left < 0) return at - last;
      }
      at += skips[byte]!;
    }
    return -1;
  }
}
