import { cutPoint, rowText } from './row-text';
import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';

/** A value's start as JSON on one line, for reading only. Its cost does not grow with the value. */
export function previewJson(index: JsonIndex, node: NodeId, longest: number): string {
  const quoted = (row: NodeId, part: 'key' | 'value'): string =>
    JSON.stringify(rowText(index, row, part).text);
  const end = index.after(node);
  let text = '';
  for (let row = node; row < end && text.length <= longest; row++) {
    const kind = index.kind(row);
    if (kind === Kind.Close) {
      text += index.kind(index.nodeOf(row)) === Kind.Object ? '}' : ']';
      continue;
    }
    if (row > node && !index.opens(row - 1)) text += ', ';
    if (row > node && index.hasKey(row)) text += `${quoted(row, 'key')}: `;
    if (kind <= Kind.Array) text += (kind === Kind.Object ? '{}' : '[]').slice(0, index.opens(row) ? 1 : 2);
    else if (kind === Kind.String || kind === Kind.Invalid) text += quoted(row, 'value');
    else text += rowText(index, row, 'value').text;
  }
  return text.length > longest ? `${text.slice(0, cutPoint(text, longest))}…` : text;
}
