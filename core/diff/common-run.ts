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
      for (; x < before.length && y < after.length && before[x] === after[y]; y++) x++;
      round[slot] = x;
      if (x >= before.length && y >= after.length) return traceBack(slot);
    }
    yield;
  }
  return undefined;
}

/** Where each value stands in a list. A `Map` takes five times as long. */
class Places {
  /** A position plus 1, negated if its value occurs again; 0 is free. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(private readonly values: Int32Array) {
    this.shift = Math.clz32(2 * values.length + 1);
    this.slots = new Int32Array(2 ** (32 - this.shift));
  }

  *fill(): Work<this> {
    const { values, slots } = this;
    for (let at = 0; at < values.length; at++) {
      if (at % STEP === STEP - 1) yield;
      const slot = this.slotOf(values[at]!);
      slots[slot] = slots[slot] === 0 ? at + 1 : -(at + 1);
    }
    return this;
  }

  /** Negative unless the value occurs exactly once. */
  of(value: number): number {
    return this.slots[this.slotOf(value)]! - 1;
  }

  private slotOf(value: number): number {
    const { values, slots } = this;
    let slot = Math.imul(value, 0x9e3779b1) >>> this.shift;
    while (slots[slot] !== 0 && values[Math.abs(slots[slot]!) - 1] !== value)
      slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
}

/** The longest run of the values that occur once in each list. Its cost does not grow with the differences. */
export function* uniqueRun(before: Int32Array, after: Int32Array): Work<Pairs> {
  const [inBefore, inAfter] = [yield* new Places(before).fill(), yield* new Places(after).fill()];
  const ends: number[] = [];
  const earlier = new Int32Array(after.length);
  const partners = new Int32Array(after.length);
  for (let x = 0; x < before.length; x++) {
    if (x % STEP === STEP - 1) yield;
    const y = inAfter.of(before[x]!);
    if (y < 0 || inBefore.of(before[x]!) < 0) continue;
    const length = y > (ends.at(-1) ?? -1) ? ends.length : countBelow(ends, y);
    earlier[y] = length > 0 ? ends[length - 1]! : -1;
    partners[y] = x;
    ends[length] = y;
  }
  const pairs: Pairs = [];
  for (let y = ends.at(-1) ?? -1; y >= 0; y = earlier[y]!) pairs.push([partners[y]!, y]);
  return pairs.reverse();
}
