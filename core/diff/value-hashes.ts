import { ByteBuffer } from '../json/byte-buffer';
import type { JsonIndex } from '../json/json-index';
import { ESCAPED, Kind, type ByteOffset, type NodeId } from '../json/tag';
import { partRange, partText } from '../tree/row-text';
import type { Work } from '../work';

const ROWS_A_STEP = 1 << 14;
const ITEMS_A_STEP = 1 << 10;

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** Four bytes at a time, in two lanes, since each step has to wait for the one before. */
function hashRange({ words }: ByteBuffer, start: ByteOffset, end: ByteOffset): number {
  let hash = end - start;
  let other = 0;
  let at = start;
  for (; at + 8 <= end; at += 8) {
    hash = mix(hash, words.getInt32(at, true));
    other = mix(other, words.getInt32(at + 4, true));
  }
  hash = mix(mix(hash, 1), other);
  for (; at + 4 <= end; at += 4) hash = mix(hash, words.getInt32(at, true));
  return mix(hash, words.getInt32(at, true) & ((1 << (8 * (end - at))) - 1));
}

/** Hashes of items as they are written. They need no look at the rows inside. */
export function* writingHashes(index: JsonIndex, items: Uint32Array): Work<Int32Array> {
  const hashes = new Int32Array(items.length);
  for (let at = 0; at < items.length; at++) {
    if (at % ITEMS_A_STEP === 0) yield;
    hashes[at] = hashRange(index.buffer, index.valueStart(items[at]!), index.valueEnd(items[at]!));
  }
  return hashes;
}

/** Hashes that ignore key order and escapes. They only guide alignment, so a collision hides no change. */
export class ValueHashes {
  /** By node; 0 until it is known. */
  readonly known: Int32Array;
  private readonly decoded = new ByteBuffer();

  constructor(readonly index: JsonIndex) {
    this.known = new Int32Array(index.rowCount);
  }

  /** Backwards, so that children come before their parents. */
  *cover(items: Uint32Array): Work<void> {
    const { index, known } = this;
    if (items.length === 0 || items.every((item) => known[item] !== 0)) return;
    for (let row = index.after(items.at(-1)!) - 1; row >= items[0]!; row--) {
      if (row % ROWS_A_STEP === 0) yield;
      const kind = index.kind(row);
      if (kind === Kind.Close) continue;
      let hash = kind > Kind.Array ? this.ofPart(row, 'value') : 1;
      for (let child = index.firstChild(row); child >= 0; child = index.nextSibling(child))
        hash = kind === Kind.Array ? mix(hash, known[child]!) : (hash + this.ofMember(child)) | 0;
      known[row] = mix(hash, kind + 1) || 1;
    }
  }

  /** A covered node with its key. */
  ofMember(node: NodeId): number {
    return mix(this.index.hasKey(node) ? mix(this.ofPart(node, 'key'), 1) : 0, this.known[node]!);
  }

  private ofPart(node: NodeId, part: 'key' | 'value'): number {
    const { index } = this;
    if (index.tags[node]! & ESCAPED) {
      this.decoded.length = 0;
      this.decoded.appendText(partText(index, node, part));
      return hashRange(this.decoded, 0, this.decoded.length);
    }
    const [start, end] = partRange(index, node, part);
    return hashRange(index.buffer, start, end);
  }
}
