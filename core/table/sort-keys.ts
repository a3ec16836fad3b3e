import { ByteBuffer } from '../json/byte-buffer';
import { DOT, LOWER_CASE_BIT, LOWER_E, MINUS, ZERO } from '../json/byte-codes';
import type { JsonIndex } from '../json/json-index';
import { ESCAPED, Kind, type ByteOffset, type NodeId } from '../json/tag';
import { isDigit } from '../json/tokens';

/** Values of different types sort in this order. Null, and then a missing cell, come last in both directions. */
export const RANKS: Record<Kind, number> = {
  [Kind.Number]: 0,
  [Kind.String]: 1,
  [Kind.Invalid]: 1,
  [Kind.Boolean]: 2,
  [Kind.Array]: 3,
  [Kind.Object]: 4,
  [Kind.Close]: 4,
  [Kind.Null]: 5,
};
export const MISSING = 6;

export const collator = new Intl.Collator('en', { numeric: true });

/** Each ASCII character's place in the collator's order, from 1; 0 for those that it ignores. */
const WEIGHTS = new Uint8Array(256);
{
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const characters = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)).sort(compare);
  let weight = 0;
  characters.forEach((character, at) => {
    if (compare(character, characters[at - 1] ?? '') !== 0) weight++;
    WEIGHTS[character.charCodeAt(0)] = weight;
  });
}
/** The collator cuts a longer run of digits into several numbers. */
const LONGEST_DIGITS = 250;
const [NEGATIVE, NOUGHT, POSITIVE] = [0, 1, 2];
const MIDDLE_MAGNITUDE = 1 << 15;
const encoder = new TextEncoder();

/**
 * Writes cells as keys whose bytes sort as the cells do, and of which none is the start of another. Comparing those
 * is many times quicker than a call of the collator, and is exact for numbers of any length.
 */
export class SortKeys {
  readonly text = new ByteBuffer(1 << 16);

  constructor(
    private readonly index: JsonIndex,
    private readonly isDescending: boolean,
  ) {}

  /** False, with nothing written, for text beyond ASCII, NaN, and numbers beyond 10 to the 32,767th. */
  add(node: NodeId): boolean {
    const { index, text } = this;
    const start = text.length;
    const kind = index.kind(node);
    const rank = node < 0 ? MISSING : RANKS[kind];
    text.appendByte(rank);
    if (rank >= RANKS[Kind.Null]) return true;
    if (!this.addValue(node, kind)) {
      text.length = start;
      return false;
    }
    if (this.isDescending) {
      this.invertFrom(start + 1);
      text.bytes[start] = RANKS[Kind.Object] - rank;
    }
    return true;
  }

  private addValue(node: NodeId, kind: Kind): boolean {
    const { index, text } = this;
    if (kind <= Kind.Array) {
      text.reserve(4);
      text.words.setUint32(text.length, index.childCount(node));
      text.length += 4;
      return true;
    }
    const start = index.valueStart(node);
    const end = index.valueEnd(node, start);
    if (kind === Kind.Number) return this.addNumber(start, end);
    if (kind === Kind.Boolean) return this.addText(index.buffer.bytes, start, start + 1);
    if (kind === Kind.String && !(index.tags[node]! & ESCAPED))
      return this.addText(index.buffer.bytes, start + 1, end - 1);
    const decoded = encoder.encode(index.text(node));
    return this.addText(decoded, 0, decoded.length);
  }

  /** The sign, the power of ten, and the digits without the zeros around them. */
  private addNumber(start: ByteOffset, end: ByteOffset): boolean {
    const { text } = this;
    const { buffer } = this.index;
    text.reserve(end - start + 4);
    const [source, key, sign] = [buffer.bytes, text.bytes, text.length];
    const isNegative = source[start] === MINUS;
    let at = start + Number(isNegative);
    if (!isDigit(source[at]!)) return false;
    const firstDigit = sign + 3;
    let length = firstDigit;
    let magnitude = MIDDLE_MAGNITUDE;
    for (let isFraction = false; at < end && (source[at]! | LOWER_CASE_BIT) !== LOWER_E; at++) {
      const byte = source[at]!;
      if (byte === DOT) isFraction = true;
      else if (byte === ZERO && length === firstDigit) magnitude -= Number(isFraction);
      else {
        key[length++] = byte;
        if (!isFraction) magnitude++;
      }
    }
    if (length === firstDigit) {
      key[text.length++] = NOUGHT;
      return true;
    }
    if (at < end) magnitude += Number(buffer.text(at + 1, end));
    if (magnitude < 0 || magnitude >= 2 * MIDDLE_MAGNITUDE) return false;
    while (key[length - 1] === ZERO) length--;
    key[length] = 0;
    key[sign] = isNegative ? NEGATIVE : POSITIVE;
    text.words.setUint16(sign + 1, magnitude);
    text.length = length + 1;
    if (isNegative) this.invertFrom(sign + 1);
    return true;
  }

  /** A weight for each character, and each run of digits as its length and digits. Then the case, to break ties. */
  private addText(source: Uint8Array, start: number, end: number): boolean {
    const { text } = this;
    text.reserve(4 * (end - start) + 2);
    const key = text.bytes;
    let { length } = text;
    let hasCapital = false;
    for (let at = start; at < end;) {
      const byte = source[at]!;
      if (!isDigit(byte)) {
        if (WEIGHTS[byte] === 0) return false;
        key[length++] = WEIGHTS[byte]!;
        hasCapital ||= isCapital(byte);
        at++;
        continue;
      }
      while (at < end && source[at] === ZERO) at++;
      key[length] = WEIGHTS[ZERO]!;
      const firstDigit = (length += 2);
      while (at < end && isDigit(source[at]!)) key[length++] = source[at++]!;
      if (length - firstDigit > LONGEST_DIGITS) return false;
      key[firstDigit - 1] = length - firstDigit;
    }
    key[length++] = 0;
    if (hasCapital)
      for (let at = start; at < end; at++)
        if (isCapital(source[at]! & ~LOWER_CASE_BIT)) key[length++] = isCapital(source[at]!) ? 2 : 1;
    key[length++] = 0;
    text.length = length;
    return true;
  }

  private invertFrom(start: number): void {
    const { bytes, length } = this.text;
    for (let at = start; at < length; at++) bytes[at] = ~bytes[at]!;
  }
}

const isCapital = (byte: number): boolean => byte >= 0x41 && byte <= 0x5a;
