import type { Work } from '../work';

const FEW = 24;
const ITEMS_A_STEP = 1 << 16;

/** Key `n` is the bytes from `starts[n]` to `starts[n + 1]`. None may be the start of another, unless they are equal. */
export interface Keys {
  bytes: Uint8Array;
  /** The same bytes. */
  words: DataView;
  starts: Uint32Array;
}

/** The first place from `depth` to `limit` at which two keys differ, or else `limit`. */
function sharedLength(
  { bytes, words, starts }: Keys,
  one: number,
  other: number,
  depth: number,
  limit: number,
): number {
  const start = starts[one]!;
  const otherStart = starts[other]!;
  let at = depth;
  while (at + 4 <= limit && words.getInt32(start + at, true) === words.getInt32(otherStart + at, true))
    at += 4;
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

/** How many bytes all these keys share, of which `known` are known. */
function sharedByAll(keys: Keys, order: Uint32Array, from: number, to: number, known: number): number {
  const first = order[from]!;
  let depth = lengthOf(keys, first);
  for (let at = from + 1; at < to && depth > known; at++)
    depth = sharedLength(keys, first, order[at]!, known, depth);
  return depth;
}

/** Each loop has a method of its own. In one function, the engine would compile the first before it knew the rest. */
class Splitter {
  /** From, to, and how many bytes all keys between them share. */
  readonly ranges: number[];
  private readonly moved: Uint32Array;
  private readonly digits: Uint8Array;
  private readonly ends = new Uint32Array(256);

  constructor(
    private readonly keys: Keys,
    private readonly order: Uint32Array,
  ) {
    this.ranges = [0, order.length, 0];
    this.moved = new Uint32Array(order.length);
    this.digits = new Uint8Array(order.length);
  }

  /** Sorts the last range by one more byte, or wholly if it is short. Gives its length. */
  step(): number {
    const { keys, order, ranges } = this;
    const known = ranges.pop()!;
    const to = ranges.pop()!;
    const from = ranges.pop()!;
    if (to - from <= FEW) insertionSort(keys, order, from, to, known);
    else this.split(from, to, sharedByAll(keys, order, from, to, known));
    return to - from;
  }

  private split(from: number, to: number, depth: number): void {
    if (depth === lengthOf(this.keys, this.order[from]!)) return;
    this.count(from, to, depth);
    this.addRanges(to, depth + 1);
    this.move(from, to);
    this.order.set(this.moved.subarray(from, to), from);
  }

  private count(from: number, to: number, depth: number): void {
    const { order, digits, ends } = this;
    const { bytes, starts } = this.keys;
    ends.fill(0);
    for (let at = from; at < to; at++) ends[(digits[at] = bytes[starts[order[at]!]! + depth]!)]!++;
  }

  private addRanges(to: number, depth: number): void {
    const { ends, ranges } = this;
    for (let digit = 255, end = to; digit >= 0; digit--) {
      const count = ends[digit]!;
      ends[digit] = end;
      if (count > 1) ranges.push(end - count, end, depth);
      end -= count;
    }
  }

  private move(from: number, to: number): void {
    const { order, digits, ends, moved } = this;
    for (let at = to - 1; at >= from; at--) moved[--ends[digits[at]!]!] = order[at]!;
  }
}

/** Sorts the numbers of keys in place, by their first bytes first. It is stable. */
export function* radixSort(keys: Keys, order: Uint32Array): Work<void> {
  const splitter = new Splitter(keys, order);
  const { ranges } = splitter;
  while (ranges.length > 0) {
    for (let effort = 0; effort < ITEMS_A_STEP && ranges.length > 0;) effort += splitter.step();
    if (ranges.length > 0) yield ranges.at(-3)! / order.length;
  }
}
