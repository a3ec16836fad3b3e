import { countBelow } from '../count-below';
import type { Work } from '../work';

/** Positions in two lists that go together, rising in both. */
export type Pairs = [before: number, after: number][];

const MOST_EDITS = 1000;
const STEP = 1 << 16;

/** A longest common subsequence by Myers' method, or nothing if the lists differ in too many places. */
export function* commonRun(before: Int32Array, after: Int32Array): Work<Pairs | undefined> {
  // rounds[edits][(diagonal + edits) / 2] is how far into `before` that many edits reach on that diagonal.
  const rounds: Int32Array[] = [];
  const entry = (edits: number, slot: number): { x: number; from: number } => {
    const last = rounds[edits - 1];
    if (!last) return { x: 0, from: 0 };
    const inserts = slot === 0 || (slot < edits && last[slot - 1]! < last[slot]!);
    return inserts ? { x: last[slot]!, from: slot } : { x: last[slot - 1]! + 1, from: slot - 1 };
  };
  const traceBack = (lastSlot: number): Pairs => {
    const pairs: Pairs = [];
    for (let edits = rounds.length - 1, slot = lastSlot; edits >= 0; edits--) {
      const { x: start, from } = entry(edits, slot);
      for (let x = rounds[edits]![slot]! - 1; x >= start; x--) pairs.push([x, x - (2 * slot - edits)]);
      slot = from;
    }
    return pairs.reverse();
  };

  for (let edits = 0; edits <= MOST_EDITS; edits++) {
    const round = (rounds[edits] = new Int32Array(edits + 1));
    for (let slot = 0; slot <= edits; slot++) {
      let { x } = entry(edits, slot);
      let y = x - (2 * slot - edits);
      while (x < before.length && y < after.length && before[x] === after[y]) [x, y] = [x + 1, y + 1];
      round[slot] = x;
      if (x >= before.length && y >= after.length) return traceBack(slot);
    }
    yield;
  }
  return undefined;
}

/** Where each value stands; -1 for one that occurs twice. */
function* uniquePlaces(values: Int32Array): Work<Map<number, number>> {
  const places = new Map<number, number>();
  for (let at = 0; at < values.length; at++) {
    if (at % STEP === STEP - 1) yield;
    places.set(values[at]!, places.has(values[at]!) ? -1 : at);
  }
  return places;
}

/** The longest run of the values that occur once in each list. Its cost does not grow with the differences. */
export function* uniqueRun(before: Int32Array, after: Int32Array): Work<Pairs> {
  const [inBefore, inAfter] = [yield* uniquePlaces(before), yield* uniquePlaces(after)];
  const ends: number[] = [];
  const earlier = new Int32Array(after.length);
  for (const [value, x] of inBefore) {
    if (x % STEP === STEP - 1) yield;
    const y = inAfter.get(value) ?? -1;
    if (x < 0 || y < 0) continue;
    const length = countBelow(ends, y);
    earlier[y] = ends[length - 1] ?? -1;
    ends[length] = y;
  }
  const pairs: Pairs = [];
  for (let y = ends.at(-1) ?? -1; y >= 0; y = earlier[y]!) pairs.push([inBefore.get(after[y]!)!, y]);
  return pairs.reverse();
}
