import { grow } from './grow';
import type { ByteOffset } from './tag';

/** Zeros after the last byte. They stop every scanning loop, so that none has to check for the end. */
const PADDING = 16;
const SHORT_TEXT = 12;
const FOURFOLD_GROWTH_UNTIL = 2 ** 28;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();
let nextId = 0;

/** UTF-8 that grows at its end. Growing frees the old array, so keep no `bytes` across an append. */
export class ByteBuffer {
  readonly id = nextId++;
  bytes: Uint8Array<ArrayBuffer>;
  words: DataView;
  length = 0;

  constructor(expectedLength = 1024) {
    this.bytes = new Uint8Array(expectedLength + 2 * PADDING);
    this.words = new DataView(this.bytes.buffer);
  }

  /** Makes room for this many more bytes. */
  reserve(extra: number): void {
    const needed = this.length + extra + PADDING;
    const capacity = this.bytes.length;
    if (needed <= capacity) return;
    const larger = capacity < FOURFOLD_GROWTH_UNTIL ? capacity * 4 : Math.ceil(capacity * 1.5);
    this.bytes = grow(this.bytes, this.length, new Uint8Array(Math.max(needed, larger)));
    this.words = new DataView(this.bytes.buffer);
  }

  append(chunk: Uint8Array): void {
    this.reserve(chunk.length);
    this.bytes.set(chunk, this.length);
    this.length += chunk.length;
  }

  appendByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  appendRange(source: Uint8Array, start: ByteOffset, end: ByteOffset): void {
    if (end - start > 64) return this.append(source.subarray(start, end));
    this.reserve(end - start);
    const { bytes } = this;
    let { length } = this;
    for (let at = start; at < end; at++) bytes[length++] = source[at]!;
    this.length = length;
  }

  appendText(text: string): void {
    for (let rest = text; rest;) {
      // Room for one byte a character, which is exact for ASCII; a character takes four at most.
      this.reserve(Math.max(rest.length, 4));
      const { read, written } = encoder.encodeInto(rest, this.bytes.subarray(this.length, -PADDING));
      this.length += written;
      rest = rest.slice(read);
    }
  }

  /** The bytes in use, not copied. */
  view(): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(0, this.length);
  }

  text(start: ByteOffset = 0, end: ByteOffset = this.length): string {
    // A call of the decoder costs as much as a dozen characters by hand.
    if (end - start <= SHORT_TEXT) {
      let text = '';
      let at = start;
      for (; at < end && this.bytes[at]! < 0x80; at++) text += String.fromCharCode(this.bytes[at]!);
      if (at >= end) return text;
    }
    return decoder.decode(this.bytes.subarray(start, end));
  }

  /** The nearest offset at or before this one that is not inside a character. */
  characterStart(offset: ByteOffset): ByteOffset {
    let at = offset;
    while (at > 0 && offset - at < 3 && (this.bytes[at]! & 0xc0) === 0x80) at--;
    return at;
  }
}
