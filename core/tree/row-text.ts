import type { JsonIndex } from '../json/json-index';
import { Kind, type ByteOffset, type NodeId } from '../json/tag';
import { SHOWN_CHARACTERS, type Part, type RowText } from './row';

/** `\u0000` is the longest way to write one character. */
const MOST_BYTES_A_CHARACTER = 6;

/** The bytes of a key or scalar, without quotes. */
export function partRange(index: JsonIndex, node: NodeId, part: Part): [ByteOffset, ByteOffset] {
  if (part === 'key') return [index.offsets[node]! + 1, index.keyEnd(node) - 1];
  const start = index.valueStart(node);
  const end = index.valueEnd(node, start);
  return index.kind(node) === Kind.String ? [start + 1, end - 1] : [start, end];
}

export const partText = (index: JsonIndex, node: NodeId, part: Part): string =>
  part === 'key' ? index.key(node) : index.text(node);

/** What a container's row, or a closing row, has of brackets. */
export function brackets(index: JsonIndex, row: NodeId): string {
  const owner = index.nodeOf(row);
  const both = index.kind(owner) === Kind.Object ? '{}' : '[]';
  return row !== owner ? both.charAt(1) : index.opens(row) ? both.charAt(0) : both;
}

/** Moves a cut that would fall inside a surrogate pair to before it. */
export function cutPoint(text: string, at: number): number {
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00 ? at - 1 : at;
}

/** The start of a key or scalar, decoding no more than a row shows. */
export function rowText(index: JsonIndex, node: NodeId, part: Part, longest = SHOWN_CHARACTERS): RowText {
  const [start, end] = partRange(index, node, part);
  const text = index.decode(node, start, Math.min(end, start + MOST_BYTES_A_CHARACTER * (longest + 2)));
  if (text.length <= longest) return { text };
  return { text: text.slice(0, cutPoint(text, longest)), fullBytes: end - start };
}
