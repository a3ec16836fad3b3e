import type { ByteBuffer } from '../json/byte-buffer';
import { installedKernel, type Probe } from '../json/kernel';
import type { ByteOffset } from '../json/tag';

const encoder = new TextEncoder();
/** Longer text is looked for by its start, and then checked whole. */
const LONGEST = 32;
/** Less than this is not worth a call of the kernel. */
const SHORT_RANGE = 128;

function spellings(character: string, matchCase: boolean): Uint8Array[] {
  const upper = character.toUpperCase();
  // Greek sigma has two small forms.
  const forms = matchCase
    ? []
    : [upper, character.toLowerCase(), upper.toLowerCase(), upper === 'Σ' ? 'ς' : ''];
  const own = encoder.encode(character);
  return [own, ...forms.map((form) => encoder.encode(form)).filter((form) => form.length === own.length)];
}

/** Fits all that may stand in one place, by the bits that those have in common. */
function probeFor(places: Int32Array, place: number): Probe {
  const allowed = [...places.keys()].filter((byte) => (places[byte]! >>> place) & 1);
  const any = allowed.reduce((bits, byte) => bits | byte, 0);
  const all = allowed.reduce((bits, byte) => bits & byte, 0xff);
  return { ignored: any ^ all, expected: any };
}

/** Finds text in UTF-8 without decoding it. The kernel, where there is one, skips to where its ends fit. */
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
  find(buffer: ByteBuffer, start: ByteOffset, end: ByteOffset): ByteOffset {
    const { places, length, first, last } = this;
    const { bytes } = buffer;
    const kernel = end - start > SHORT_RANGE ? installedKernel() : undefined;
    const lastStart = Math.min(end, buffer.length) - length;
    for (let at = start; ; at++) {
      if (kernel) at = kernel.findEnds(buffer, at, lastStart, length - 1, first, last);
      if (at > lastStart) return -1;
      let fit = 0;
      while (fit < length && (places[bytes[at + fit]!]! >>> fit) & 1) fit++;
      if (fit === length) return at;
    }
  }
}
