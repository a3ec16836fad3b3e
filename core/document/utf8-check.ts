import type { ByteBuffer } from '../json/byte-buffer';
import { installedKernel, type Probe } from '../json/kernel';
import type { ByteOffset } from '../json/tag';

const HIGH_BITS = 0x80808080;
const BEYOND_ASCII: Probe = { ignored: 0x7f, expected: 0xff };
/** After this much ASCII more is likely, and worth a call of the kernel. */
const LONG_RUN = 256;

/** Stops at most three bytes before the first one that is not ASCII, or past `end`. */
function skipAscii(buffer: ByteBuffer, start: ByteOffset): ByteOffset {
  const { words, length: end } = buffer;
  let at = start;
  for (; at < end; at += 16) {
    const kernel = at - start === LONG_RUN && installedKernel();
    if (kernel) return kernel.findEnds(buffer, at, end - 1, 0, BEYOND_ASCII, BEYOND_ASCII);
    const half = words.getInt32(at, true) | words.getInt32(at + 4, true);
    if ((half | words.getInt32(at + 8, true) | words.getInt32(at + 12, true)) & HIGH_BITS) break;
  }
  while (at < end && (words.getInt32(at, true) & HIGH_BITS) === 0) at += 4;
  return at;
}

/** Counts what is not valid UTF-8 in a growing buffer. A character that the buffer's end cuts is left for later. */
export class Utf8Check {
  invalidBytes = 0;
  firstInvalid: ByteOffset | undefined;
  /** Valid characters beyond ASCII. A legacy encoding makes a few by chance, among many more invalid bytes. */
  multiByteCharacters = 0;
  private at: ByteOffset = 0;

  run(buffer: ByteBuffer): void {
    const { bytes, length } = buffer;
    let { at } = this;
    while (at < length) {
      if (bytes[at]! < 0x80) at = skipAscii(buffer, at);
      if (at >= length) break;
      while (bytes[at]! < 0x80) at++;
      const lead = bytes[at]!;
      const size = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      // The second byte's range rules out overlong forms, surrogates and all past U+10FFFF.
      const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
      const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
      let fit = bytes[at + 1]! >= lowest && bytes[at + 1]! <= highest ? 2 : 1;
      while (fit > 1 && fit < size && (bytes[at + fit]! & 0xc0) === 0x80) fit++;
      if (fit === size) {
        this.multiByteCharacters++;
        at += size;
      } else if (size > 0 && at + fit >= length) break;
      else {
        this.invalidBytes++;
        this.firstInvalid ??= at;
        at++;
      }
    }
    this.at = Math.min(at, length);
  }
}
