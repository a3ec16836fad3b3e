import { free } from '../json/grow';
import type { JsonIndex } from '../json/json-index';
import { Kind } from '../json/tag';
import { compareNumbers } from '../query/compare-numbers';
import type { Work } from '../work';
import { radixSort } from './radix-sort';
import { collator, MISSING, RANKS, SortKeys } from './sort-keys';

const STEP = 1 << 12;

/** Cells that have no sort key, and are written alike. */
interface Group {
  rank: number;
  text: string;
  positions: number[];
}

/** Stable, and unlike the built-in sort it can pause. */
function* mergeSort(count: number, compare: (one: number, other: number) => number): Work<Uint32Array> {
  let from = new Uint32Array(count).map((_, at) => at);
  let to = new Uint32Array(count);
  for (let width = 1; width < count; width *= 2, [from, to] = [to, from]) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let at = start, left = start, right = middle; at < end; at++) {
        if (at % STEP === 0) yield (Math.log2(width) + at / count) / Math.ceil(Math.log2(count));
        const takesLeft = right === end || (left < middle && compare(from[left]!, from[right]!) <= 0);
        to[at] = takesLeft ? from[left++]! : from[right++]!;
      }
    }
  }
  return from;
}

const compareTexts = (rank: number, one: string, other: string): number =>
  rank === RANKS[Kind.Number] ? compareNumbers(one, other) : collator.compare(one, other);

/** The first place from `start` that `isPast`. It takes the fewer looks the nearer that is. */
function gallop(start: number, end: number, isPast: (at: number) => boolean): number {
  let [low, step] = [start, 1];
  for (; low + step <= end && !isPast(low + step - 1); step *= 2) low += step;
  for (step >>= 1; step > 0; step >>= 1) if (low + step <= end && !isPast(low + step - 1)) low += step;
  return low;
}

/** Sorts the groups by comparing them, and puts each in its place among the cells that are `sorted`. */
function* mergeGroups(
  index: JsonIndex,
  cells: Int32Array,
  sorted: Uint32Array,
  groups: Group[],
  direction: number,
): Work<Uint32Array> {
  const groupOrder = yield* mergeSort(groups.length, (one, other) => {
    const { rank, text } = groups[one]!;
    return direction * (rank - groups[other]!.rank || compareTexts(rank, text, groups[other]!.text));
  });
  const order = new Uint32Array(cells.length);
  let [taken, length] = [0, 0];
  for (const [at, group] of groupOrder.entries()) {
    if (at % STEP === 0) yield;
    const { rank, text, positions } = groups[group]!;
    const place = gallop(taken, sorted.length, (candidate) => {
      const node = cells[sorted[candidate]!]!;
      const itsRank = node < 0 ? MISSING : RANKS[index.kind(node)];
      if (itsRank >= RANKS[Kind.Null]) return true;
      return direction * (itsRank - rank || compareTexts(rank, index.text(node), text)) > 0;
    });
    while (taken < place) order[length++] = sorted[taken++]!;
    for (const position of positions) order[length++] = position;
  }
  order.set(sorted.subarray(taken), length);
  return order;
}

/** The positions of a column's cells (-1 for none) in sorted order. Containers sort by their number of children. */
export function* sortCells(index: JsonIndex, cells: Int32Array, isDescending: boolean): Work<Uint32Array> {
  const keys = new SortKeys(index, isDescending);
  const starts = new Uint32Array(cells.length + 1);
  const keyed = new Uint32Array(cells.length);
  const [numbers, strings] = [new Map<string, Group>(), new Map<string, Group>()];
  let count = 0;
  for (let at = 0; at < cells.length; at++) {
    if (at % STEP === 0) yield;
    const node = cells[at]!;
    if (keys.add(node)) keyed[count++] = at;
    else {
      const [rank, text] = [RANKS[index.kind(node)], index.text(node)];
      const groups = rank === RANKS[Kind.Number] ? numbers : strings;
      if (!groups.get(text)?.positions.push(at)) groups.set(text, { rank, text, positions: [at] });
    }
    starts[at + 1] = keys.text.length;
  }
  const sorted = keyed.subarray(0, count);
  yield* radixSort({ bytes: keys.text.bytes, words: keys.text.words, starts }, sorted);
  free(keys.text.bytes);
  const groups = [...numbers.values(), ...strings.values()];
  return yield* mergeGroups(index, cells, sorted, groups, isDescending ? -1 : 1);
}
