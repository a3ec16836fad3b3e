import type { ByteBuffer } from '../json/byte-buffer';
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

/** Tests four bytes at once for all that may stand in one place, by the bits that those have in common. */
interface Probe {
  ignored: number;
  expected: number;
}

const inEachByte = (byte: number): number => Math.imul(byte, 0x01010101);

function probeFor(places: Int32Array, place: number): Probe {
  const allowed = [...places.keys()].filter((byte) => (places[byte]! >>> place) & 1);
  const any = allowed.reduce((bits, byte) => bits | byte, 0);
  const all = allowed.reduce((bits, byte) => bits & byte, 0xff);
  return { ignored: inEachByte(any ^ all), expected: inEachByte(any) };
}

/** Finds text in UTF-8 without decoding it: by its first and last byte, at four offsets a step. */
export class BytePattern {
  readonly length: number;
  /** What it finds is a match for certain, not only a place to check. */
  readonly isExact: boolean;
  /** For each byte, the places in the pattern where it may stand, as bits. */
  private readonly places = new Int32Array(256);
  private readonly first: Probe;
  private readonly last: Probe;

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
    this.first = probeFor(this.places, 0);
    this.last = probeFor(this.places, length - 1);
  }

  /** The first place from `start` on where the pattern fits before `end`, or -1. */
  find({ bytes, words }: ByteBuffer, start: ByteOffset, end: ByteOffset): ByteOffset {
    const { places, length } = this;
    const { ignored: firstIgnored, expected: firstExpected } = this.first;
    const { ignored: lastIgnored, expected: lastExpected } = this.last;
    const lastStart = end - length;
    for (let at = start; at <= lastStart; at += 4) {
      const differences =
        ((words.getInt32(at, true) | firstIgnored) ^ firstExpected) |
        ((words.getInt32(at + length - 1, true) | lastIgnored) ^ lastExpected);
      // Only a byte of zero borrows and had no top bit before.
      if (((differences - 0x01010101) & ~differences & 0x80808080) === 0) continue;
      for (let from = at; from < at + 4 && from <= lastStart; from++) {
        let fit = 0;
        while (fit < length && (places[bytes[from + fit]!]! >>> fit) & 1) fit++;
        if (fit === length) return from;
      }
    }
    return -1;
  }
}
