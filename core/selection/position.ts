/**
 * A place between two characters of a view, as numbers that sort in reading order. In Raw it is `[byte offset]`.
 * In the tree it is `[row, piece, offset]`, or `[row, Piece.Decoded, ...position]` in JSON decoded from a string.
 */
export type Position = number[];
export type Span = [start: Position, end: Position];

/** What a double and a triple click select. */
export type Unit = 'word' | 'line';

/** Past any row or offset. Calls to the worker carry JSON, which has no Infinity. */
export const END = Number.MAX_SAFE_INTEGER;
export const EVERYTHING: Span = [[0], [END]];

export function comparePositions(one: Position, other: Position): number {
  for (let at = 0; at < Math.max(one.length, other.length); at++) {
    const difference = (one[at] ?? 0) - (other[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
