import type { ByteBuffer } from '../json/byte-buffer';
import { BACKSLASH, CARRIAGE_RETURN, LINE_FEED, QUOTE } from '../json/byte-codes';
import type { ByteOffset } from '../json/tag';
import { isWordByte } from '../json/tokens';
import { wordIn } from '../selection/word-in';
import { Within, type TextLayout } from './text-layout';

type Bytes = [start: ByteOffset, end: ByteOffset];

/** How far a key moves the end of a selection. */
export interface TextStep {
  by: 'character' | 'row';
  count: number;
}

const encoder = new TextEncoder();

function runAround({ length }: ByteBuffer, offset: ByteOffset, belongs: (at: ByteOffset) => boolean): Bytes {
  let [start, end] = [offset, offset];
  while (start > 0 && belongs(start - 1)) start--;
  while (end < length && belongs(end)) end++;
  return [start, end];
}

/** A line of the text, however many rows it takes, without its line end. */
export function lineAround(text: ByteBuffer, offset: ByteOffset): Bytes {
  const { bytes } = text;
  const [start, end] = runAround(text, offset, (at) => bytes[at] !== LINE_FEED);
  return [start, end > start && bytes[end - 1] === CARRIAGE_RETURN ? end - 1 : end];
}

/** A number or literal, or a word of a string as the tree would select it. */
export function wordAround(layout: TextLayout, offset: ByteOffset): Bytes {
  const { text } = layout;
  const { bytes } = text;
  if (layout.withinAt(offset) === Within.Structure)
    return runAround(text, offset, (at) => isWordByte(bytes[at]!) || bytes[at]! >= 0x80);
  const isEscaped = (at: ByteOffset): boolean => {
    let before = at;
    while (bytes[before - 1] === BACKSLASH) before--;
    return (at - before) % 2 === 1;
  };
  const isInside = (at: ByteOffset): boolean =>
    bytes[at] !== LINE_FEED && (bytes[at] !== QUOTE || isEscaped(at));
  const [start, end] = runAround(text, offset, isInside);
  const inside = text.text(start, end);
  const [from, to] = wordIn(inside, text.text(start, offset).length);
  return [
    start + encoder.encode(inside.slice(0, from)).length,
    end - encoder.encode(inside.slice(to)).length,
  ];
}

/** By characters it moves one. By rows it keeps about its column, and past the last row it goes to the end. */
export function stepFrom(layout: TextLayout, offset: ByteOffset, { by, count }: TextStep): ByteOffset {
  const { text } = layout;
  if (by === 'character') {
    if (count < 0) return text.characterStart(Math.max(0, offset - 1));
    let next = Math.min(offset + 1, text.length);
    while (text.characterStart(next) !== next) next++;
    return next;
  }
  const row = layout.rowAt(offset);
  if (row + count < 0) return 0;
  const [[from], [to]] = [layout.rows(row, 1), layout.rows(row + count, 1)];
  if (!from || !to) return text.length;
  const rowEnd = text.bytes[to.end - 1] === LINE_FEED ? to.end - 1 : to.end;
  return text.characterStart(Math.min(to.start + offset - from.start, rowEnd));
}
