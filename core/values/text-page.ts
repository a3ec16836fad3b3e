import { BACKSLASH, LOWER_U } from '../json/byte-codes';
import type { JsonIndex } from '../json/json-index';
import { Kind, type ByteOffset, type NodeId } from '../json/tag';
import type { Part } from '../tree/row';
import { partRange } from '../tree/row-text';

/** As much text as a browser wraps and draws at once without a stall. */
export const PAGE_BYTES = 64_000;
const UNICODE_ESCAPE_BYTES = 6;

function startsEscape(bytes: Uint8Array, at: ByteOffset): boolean {
  let before = at;
  while (bytes[before] === BACKSLASH) before--;
  return (at - before) % 2 === 1;
}

/** The nearest offset at or before this one that is inside no character, escape or escaped surrogate pair. */
function cleanCut({ buffer }: JsonIndex, offset: ByteOffset): ByteOffset {
  const { bytes } = buffer;
  let cut = buffer.characterStart(offset);
  for (let at = offset - 1; at > offset - UNICODE_ESCAPE_BYTES; at--) {
    const length = bytes[at + 1] === LOWER_U ? UNICODE_ESCAPE_BYTES : 2;
    if (at + length > offset && startsEscape(bytes, at)) cut = at;
  }
  const high = cut - UNICODE_ESCAPE_BYTES;
  return startsEscape(bytes, high) && /^\\ud[89ab]/i.test(buffer.text(high, high + 4)) ? high : cut;
}

/** One page of a key's or a scalar's decoded text, counted from 0. The pages together are the whole. */
export function textPage(
  index: JsonIndex,
  node: NodeId,
  part: Part,
  page: number,
  size = PAGE_BYTES,
): string {
  const [start, end] = partRange(index, node, part);
  const cut = (at: number): ByteOffset =>
    at === 0 ? start : start + at * size >= end ? end : cleanCut(index, start + at * size);
  const [from, to] = [cut(page), cut(page + 1)];
  const isQuoted = part === 'key' || index.kind(node) === Kind.String;
  return isQuoted ? index.decode(node, from, to) : index.buffer.text(from, to);
}
