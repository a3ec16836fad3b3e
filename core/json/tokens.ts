import {
  BACKSLASH,
  CARRIAGE_RETURN,
  DOT,
  LINE_FEED,
  LOWER_CASE_BIT,
  MINUS,
  NINE,
  PLUS,
  QUOTE,
  SLASH,
  SPACE,
  STAR,
  TAB,
  ZERO,
} from './byte-codes';
import type { ByteBuffer } from './byte-buffer';
import type { ByteOffset } from './tag';

export const isSpace = (byte: number): boolean =>
  byte === SPACE || byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === TAB;

export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;

const isLetter = (byte: number): boolean => ((byte | LOWER_CASE_BIT) - 0x61) >>> 0 < 26;

/** True for a byte that would carry on a number or a word. */
export const isWordByte = (byte: number): boolean =>
  isDigit(byte) || byte === DOT || isLetter(byte) || byte === MINUS || byte === PLUS;

export function skipSpace(bytes: Uint8Array, start: ByteOffset): ByteOffset {
  let at = start;
  while (isSpace(bytes[at]!)) at++;
  return at;
}

/** The end of the comment at `start`; `start` if there is none; past the buffer's end if it is not closed. */
export function commentEnd({ bytes, length }: ByteBuffer, start: ByteOffset): ByteOffset {
  if (bytes[start] !== SLASH) return start;
  let at = start + 2;
  if (bytes[start + 1] === SLASH) {
    while (at < length && bytes[at] !== LINE_FEED) at++;
    return at;
  }
  if (bytes[start + 1] !== STAR) return start;
  while (at < length && !(bytes[at] === STAR && bytes[at + 1] === SLASH)) at++;
  return at + 2;
}

/** Skips white space and comments. */
export function skipBlank(buffer: ByteBuffer, start: ByteOffset): ByteOffset {
  for (let at = start; ;) {
    const next = skipSpace(buffer.bytes, at);
    at = commentEnd(buffer, next);
    if (at === next) return at;
  }
}

/** Finds the next quote, backslash or control character, four bytes at a time. */
export function plainTextEnd(words: DataView, start: ByteOffset): ByteOffset {
  for (let at = start; ; at += 4) {
    const word = words.getInt32(at, true);
    // A byte borrows, and so sets its top bit, when it is below what is taken from it. Flipping bit 1
    // puts the quote right after the control characters.
    const quoteOrControl = (word ^ 0x02020202) - 0x21212121;
    const backslash = (word ^ 0x5c5c5c5c) - 0x01010101;
    const found = (quoteOrControl | backslash) & ~word & 0x80808080;
    if (found !== 0) return at + ((31 - Math.clz32(found & (~found + 1))) >> 3);
  }
}

/** The offset after the closing quote of a string that the scanner has read whole. */
export function stringEnd({ bytes, words }: ByteBuffer, start: ByteOffset): ByteOffset {
  const quote = bytes[start]!;
  for (let at = start + 1; ; at += bytes[at] === BACKSLASH ? 2 : 1) {
    if (quote === QUOTE) at = plainTextEnd(words, at);
    if (bytes[at] === quote) return at + 1;
  }
}

export function wordEnd(bytes: Uint8Array, start: ByteOffset): ByteOffset {
  let at = start;
  while (isWordByte(bytes[at]!)) at++;
  return at;
}
