import type { ByteBuffer } from '../json/byte-buffer';
import type { JsonIndex } from '../json/json-index';
import { Kind, type ByteOffset, type NodeId } from '../json/tag';
import { compareNumbers } from '../query/compare-numbers';
import type { Work } from '../work';
import { alignItems } from './align-items';
import { ValueHashes } from './value-hashes';

export const MOST_CHANGES = 1_000_000;
const STEP = 1 << 10;

/** One place in both documents. A node is -1 where the value is missing. */
export interface Place {
  parent?: Place;
  before: NodeId;
  after: NodeId;
  /** The key, or the position once all earlier changes are made. */
  step: string | number;
  /** The key or position in the first document. */
  stepBefore: string | number;
}

export interface Comparison {
  before: JsonIndex;
  after: JsonIndex;
  /** In the order in which a patch makes them. */
  changes: Place[];
  /** It stopped at `MOST_CHANGES`. */
  isCut: boolean;
  hasDuplicateKeys: boolean;
}

/** The places inside a pair of containers, between the pauses of long work. */
type Inside = Generator<Place | number | undefined, void, undefined>;

function itemsOf(index: JsonIndex, node: NodeId): Uint32Array {
  const items: NodeId[] = [];
  for (let item = index.firstChild(node); item >= 0; item = index.nextSibling(item)) items.push(item);
  return new Uint32Array(items);
}

/** The first offset from `start` to `end` at which the texts differ, or else `end`. */
function firstDifference(
  left: ByteBuffer,
  right: ByteBuffer,
  start: ByteOffset,
  end: ByteOffset,
  shift: number,
): ByteOffset {
  const { words } = left;
  const otherWords = right.words;
  let at = start;
  const differs = (word: ByteOffset): number =>
    words.getInt32(word, true) ^ otherWords.getInt32(word + shift, true);
  while (at + 16 <= end && (differs(at) | differs(at + 4) | differs(at + 8) | differs(at + 12)) === 0)
    at += 16;
  while (at < end && left.bytes[at] === right.bytes[at + shift]) at++;
  return at;
}

class Comparer {
  hasDuplicateKeys = false;
  private readonly hashes: [ValueHashes, ValueHashes];
  /** The last bytes that differed. Every container around them differs too, with no need to look again. */
  private mismatch = { at: -1, shift: 0 };

  constructor(
    private readonly before: JsonIndex,
    private readonly after: JsonIndex,
  ) {
    this.hashes = [new ValueHashes(before), new ValueHashes(after)];
  }

  areWrittenAlike(one: NodeId, other: NodeId): boolean {
    const { before, after, mismatch } = this;
    if (before.after(one) - one !== after.after(other) - other) return false;
    const [start, end] = [before.valueStart(one), before.valueEnd(one)];
    const shift = after.valueStart(other) - start;
    if (after.valueEnd(other) !== end + shift) return false;
    if (shift === mismatch.shift && mismatch.at >= start && mismatch.at < end) return false;
    const at = firstDifference(before.buffer, after.buffer, start, end, shift);
    if (at < end) this.mismatch = { at, shift };
    return at === end;
  }

  areEqualScalars(one: NodeId, other: NodeId): boolean {
    const [text, otherText] = [this.before.text(one), this.after.text(other)];
    return this.before.kind(one) === Kind.Number ? compareNumbers(text, otherText) === 0 : text === otherText;
  }

  *members(parent: Place): Inside {
    const olds = yield* this.membersByKey(this.before, parent.before);
    const news = yield* this.membersByKey(this.after, parent.after);
    for (const [step, after] of news)
      yield { parent, before: olds.get(step) ?? -1, after, step, stepBefore: step };
    for (const [step, before] of olds)
      if (!news.has(step)) yield { parent, before, after: -1, step, stepBefore: step };
  }

  *items(parent: Place): Inside {
    const olds = itemsOf(this.before, parent.before);
    const news = itemsOf(this.after, parent.after);
    let [start, oldEnd, newEnd] = [0, olds.length, news.length];
    for (; start < oldEnd && start < newEnd && this.areWrittenAlike(olds[start]!, news[start]!); start++)
      if (start % STEP === STEP - 1) yield;
    for (
      ;
      start < oldEnd && start < newEnd && this.areWrittenAlike(olds[oldEnd - 1]!, news[newEnd - 1]!);
      oldEnd--
    )
      if (--newEnd % STEP === STEP - 1) yield;

    const partners = new Int32Array(oldEnd - start).fill(-1);
    yield* alignItems(
      { nodes: olds.subarray(start, oldEnd), hashes: this.hashes[0] },
      { nodes: news.subarray(start, newEnd), hashes: this.hashes[1] },
      partners,
      start,
    );
    let step = start;
    for (let stepBefore = start; stepBefore <= oldEnd; stepBefore++) {
      const partner = partners[stepBefore - start] ?? newEnd;
      for (; step < partner; step++) yield { parent, before: -1, after: news[step]!, step, stepBefore };
      if (stepBefore === oldEnd) return;
      const [before, after] = [olds[stepBefore]!, partner < 0 ? -1 : news[partner]!];
      if (stepBefore % STEP === STEP - 1) yield before / this.before.rowCount;
      if (after < 0 || !this.areWrittenAlike(before, after))
        yield { parent, before, after, step, stepBefore };
      if (partner >= 0) step++;
    }
  }

  /** Of duplicate keys the last counts, as in JavaScript. */
  private *membersByKey(index: JsonIndex, node: NodeId): Work<Map<string, NodeId>> {
    const members = new Map<string, NodeId>();
    let count = 0;
    for (let child = index.firstChild(node); child >= 0; child = index.nextSibling(child)) {
      members.set(index.key(child), child);
      if (++count % STEP === 0) yield;
    }
    this.hasDuplicateKeys ||= members.size < count;
    return members;
  }
}

/** What turns one document into another. Key order is ignored, and numbers count by their exact value. */
export function* compareDocuments(before: JsonIndex, after: JsonIndex): Work<Comparison> {
  const comparer = new Comparer(before, after);
  const changes: Place[] = [];
  const root: Place = { before: 0, after: 0, step: '', stepBefore: '' };
  const open: Iterator<Place | number | undefined, unknown>[] = [[root].values()];
  for (let seen = 1; open.length > 0 && changes.length <= MOST_CHANGES; seen++) {
    const next = open.at(-1)!.next();
    if (next.done) open.pop();
    else if (typeof next.value !== 'object') yield next.value;
    else {
      const place = next.value;
      if (seen % STEP === 0 && place.after >= 0) yield place.after / after.rowCount;
      const kind = before.kind(place.before);
      if (place.before < 0 || place.after < 0 || kind !== after.kind(place.after)) changes.push(place);
      else if (comparer.areWrittenAlike(place.before, place.after)) continue;
      else if (kind === Kind.Object) open.push(comparer.members(place));
      else if (kind === Kind.Array) open.push(comparer.items(place));
      else if (!comparer.areEqualScalars(place.before, place.after)) changes.push(place);
    }
  }
  const isCut = changes.splice(MOST_CHANGES).length > 0;
  return { before, after, changes, isCut, hasDuplicateKeys: comparer.hasDuplicateKeys };
}
