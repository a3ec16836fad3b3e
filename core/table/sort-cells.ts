import type { JsonIndex } from '../json/json-index';
import { Kind } from '../json/tag';
import { compareNumbers } from '../query/compare-numbers';
import type { Work } from '../work';

const STEP = 1 << 12;

/** Values of different types sort in this order. Null, and then a missing cell, come last in both directions. */
const RANKS: Record<Kind, number> = {
  [Kind.Number]: 0,
  [Kind.String]: 1,
  [Kind.Invalid]: 1,
  [Kind.Boolean]: 2,
  [Kind.Array]: 3,
  [Kind.Object]: 4,
  [Kind.Close]: 4,
  [Kind.Null]: 5,
};
const MISSING = 6;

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

/** The positions of a column's cells (-1 for none) in sorted order. Containers sort by their number of children. */
export function* sortCells(index: JsonIndex, cells: Int32Array, isDescending: boolean): Work<Uint32Array> {
  const ranks = new Uint8Array(cells.length);
  const sizes = new Float64Array(cells.length);
  const texts = new Array<string>(cells.length);
  for (let at = 0; at < cells.length; at++) {
    if (at % STEP === 0) yield;
    const node = cells[at]!;
    ranks[at] = node < 0 ? MISSING : RANKS[index.kind(node)];
    if (node < 0) continue;
    if (index.isContainer(node)) sizes[at] = index.childCount(node);
    else texts[at] = index.text(node);
    if (index.kind(node) === Kind.Number) sizes[at] = Number(texts[at]);
  }

  const collator = new Intl.Collator('en', { numeric: true });
  const direction = isDescending ? -1 : 1;
  return yield* mergeSort(cells.length, (one, other) => {
    const rank = ranks[one]!;
    const byType = rank - ranks[other]!;
    if (byType !== 0) return Math.max(rank, ranks[other]!) >= RANKS[Kind.Null] ? byType : byType * direction;
    const bySize = sizes[one]! - sizes[other]!;
    if (bySize) return bySize * direction;
    if (texts[one] === texts[other]) return 0;
    // Doubles that tie may stand for different numbers.
    if (rank === RANKS[Kind.Number]) return compareNumbers(texts[one]!, texts[other]!) * direction;
    return collator.compare(texts[one]!, texts[other]!) * direction;
  });
}
