import type { Work } from '../work';

const FEW = 24;
const ITEMS_A_STEP = 1 << 16;

/** Key `n` is the bytes from `starts[n]` to `starts[n + 1]`. None may be the start of another, unless they are equal. */
export interface Keys {
  bytes: Uint8Array;
  starts: Uint32Array;
}

/** The first place from `depth` to `limit` at which two keys differ, or else `limit`. */
function sharedLength(
  { bytes, starts }: Keys,
  one: number,
  other: number,
  depth: number,
  limit: number,
): number {
  const start = starts[one]!;
  const otherStart = starts[other]!;
  let at = depth;
  while (at < limit && bytes[start + at] === bytes[otherStart + at]) at++;
  return at;
}

const lengthOf = ({ starts }: Keys, key: number): number => starts[key + 1]! - starts[key]!;

function insertionSort(keys: Keys, order: Uint32Array, from: number, to: number, depth: number): void {
  const { bytes, starts } = keys;
  for (let next = from + 1; next < to; next++) {
    const key = order[next]!;
    const length = lengthOf(keys, key);
    let at = next;
    for (; at > from; at--) {
      const other = order[at - 1]!;
      const shared = sharedLength(keys, key, other, depth, length);
      if (shared === length || bytes[starts[key]! + shared]! > bytes[starts[other]! + shared]!) break;
      order[at] = other;
    }
    order[at] = key;
  }
}

/** Sorts the numbers of keys in place, by their first bytes first. It is stable. */
export function* radixSort(keys: Keys, order: Uint32Array): Work<void> {
  const moved = new Uint32Array(order.length);
  const digits = new Uint8Array(order.length);
  const ends = new Uint32Array(256);
  /** From, to, and how many bytes all keys between them share. */
  const ranges = [0, order.length, 0];

  function split(from: number, to: number, known: number): void {
    const { bytes, starts } = keys;
    const first = order[from]!;
    let depth = lengthOf(keys, first);
    for (let at = from + 1; at < to && depth > known; at++)
      depth = sharedLength(keys, first, order[at]!, known, depth);
    if (depth === lengthOf(keys, first)) return;

    ends.fill(0);
    for (let at = from; at < to; at++) ends[(digits[at] = bytes[starts[order[at]!]! + depth]!)]!++;
    for (let digit = 255, end = to; digit >= 0; digit--) {
      const count = ends[digit]!;
      ends[digit] = end;
      if (count > 1) ranges.push(end - count, end, depth + 1);
      end -= count;
    }
    for (let at = to - 1; at >= from; at--) moved[--ends[digits[at]!]!] = order[at]!;
    order.set(moved.subarray(from, to), from);
  }

  for (let effort = 0; ranges.length > 0;) {
    const depth = ranges.pop()!;
    const to = ranges.pop()!;
    const from = ranges.pop()!;
    if (to - from <= FEW) insertionSort(keys, order, from, to, depth);
    else split(from, to, depth);
    if ((effort += to - from) < ITEMS_A_STEP) continue;
    effort = 0;
    yield from / order.length;
  }
}
