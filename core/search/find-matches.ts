import type { JsonIndex } from '../json/json-index';
import { ESCAPED, Kind, UNICODE_ESCAPED, type ByteOffset, type NodeId } from '../json/tag';
import type { Part } from '../tree/row';
import { partText } from '../tree/row-text';
import { BytePattern } from './byte-pattern';
import { spotOf, type MatchList } from './match-list';
import { eachMatch, patternOf, type SearchQuery, type SearchScope } from './search-query';
import { ShownPattern } from './shown-pattern';

/** Adds the matches in a range of rows. */
export type Finder = (from: NodeId, to: NodeId, matches: MatchList) => void | Promise<void>;

/** Characters that JSON may write with a backslash other than `\u`. */
const SHORT_ESCAPED = /["'\\/\p{Cc}\uFFFD]/u;

/** Matches the decoded key and value of one row. */
export function findInRow(
  index: JsonIndex,
  node: NodeId,
  pattern: RegExp,
  scope: SearchScope,
  matches: MatchList,
): void {
  const findIn = (part: Part): void =>
    eachMatch(pattern, partText(index, node, part), () => matches.add(spotOf(node, part)));
  if (scope !== 'values' && index.hasKey(node)) findIn('key');
  if (scope !== 'keys' && index.kind(node) > Kind.Close) findIn('value');
}

/** Where the text of the rows before this one ends. */
export function textEnd(index: JsonIndex, row: NodeId): ByteOffset {
  if (row < index.rowCount) return index.offsets[row]!;
  return index.opens(row - 1) ? index.valueStart(row - 1) : index.valueEnd(row - 1);
}

/** The first row from `from` on that has one of these flags, or `to`. Most documents have few, so it strides. */
function nextFlagged(tags: Uint32Array, from: NodeId, to: NodeId, flags: number): NodeId {
  let row = from;
  while (row + 4 <= to && !((tags[row]! | tags[row + 1]! | tags[row + 2]! | tags[row + 3]!) & flags))
    row += 4;
  while (row < to && !(tags[row]! & flags)) row++;
  return Math.min(row, to);
}

/** Looks through the bytes, and decodes only rows whose escapes could hide a match or feign one. */
export function literalFinder(index: JsonIndex, query: SearchQuery): Finder {
  const { scope } = query;
  const pattern = patternOf(query);
  const shown = ShownPattern.of(query);
  const needle = shown?.needle ?? query.text;
  const decodeRow = (node: NodeId, matches: MatchList): void =>
    shown
      ? shown.each(index, node, ({ part }) => matches.add(spotOf(node, part)))
      : findInRow(index, node, pattern, scope, matches);
  if (!needle)
    return (from, to, matches) => {
      for (let row = from; row < to; row++) decodeRow(row, matches);
    };
  const bytePattern = new BytePattern(needle, query.matchCase);
  const hiding = SHORT_ESCAPED.test(needle) ? ESCAPED : UNICODE_ESCAPED;

  function countInRow(node: NodeId, firstHit: ByteOffset, matches: MatchList): void {
    const count = (part: Part, start: ByteOffset, end: ByteOffset): void => {
      let at = bytePattern.find(index.buffer, Math.max(start, firstHit), end);
      for (; at >= 0; at = bytePattern.find(index.buffer, at + bytePattern.length, end))
        matches.add(spotOf(node, part));
    };
    if (scope !== 'values' && index.hasKey(node))
      count('key', index.offsets[node]! + 1, index.keyEnd(node) - 1);
    if (scope === 'keys' || index.kind(node) <= Kind.Close) return;
    const start = index.valueStart(node);
    const quote = Number(index.kind(node) === Kind.String);
    count('value', start + quote, index.valueEnd(node, start) - quote);
  }

  return (from, to, matches) => {
    const { tags, offsets } = index;
    const end = textEnd(index, to);
    let escaped = nextFlagged(tags, from, to, hiding);
    for (let row = from; row < to; row++) {
      const hit = bytePattern.find(index.buffer, offsets[row]!, end);
      const hitRow = hit < 0 ? to : index.rowAtOffset(hit, row);
      for (; escaped < hitRow; escaped = nextFlagged(tags, escaped + 1, to, hiding))
        decodeRow(escaped, matches);
      if (escaped === hitRow) escaped = nextFlagged(tags, hitRow + 1, to, hiding);
      row = hitRow;
      if (hit < 0) return;
      if (!shown && bytePattern.isExact && !(tags[row]! & ESCAPED)) countInRow(row, hit, matches);
      else decodeRow(row, matches);
    }
  };
}
