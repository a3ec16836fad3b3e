import type { ByteBuffer } from './byte-buffer';
import { LINE_FEED } from './byte-codes';
import type { ByteOffset } from './tag';

/** Lines and columns count from 1, and a column counts characters. */
export interface TextPosition {
  offset: ByteOffset;
  line: number;
  column: number;
}

export function positionOf(buffer: ByteBuffer, offset: ByteOffset): TextPosition {
  const { bytes } = buffer;
  let line = 1;
  let column = 1;
  for (let at = buffer.text(0, 3) === '\uFEFF' ? 3 : 0; at < offset; at++) {
    if (bytes[at] === LINE_FEED) [line, column] = [line + 1, 1];
    else if ((bytes[at]! & 0xc0) !== 0x80) column++;
  }
  return { offset, line, column };
}
