import { hashBytes } from '../bytes';
import type { JsonIndex } from '../json/json-index';
import { ESCAPED, Kind, type NodeId } from '../json/tag';
import { partRange, partText } from '../tree/row-text';
import type { Work } from '../work';

const ROWS_A_STEP = 1 << 14;
const encoder = new TextEncoder();

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** Hashes that ignore key order and escapes. They only guide alignment, so a collision hides no change. */
export class ValueHashes {
  /** By node; 0 until it is known. */
  readonly known: Int32Array;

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
      const bytes = encoder.encode(partText(index, node, part));
      return hashBytes(bytes, 0, bytes.length);
    }
    const [start, end] = partRange(index, node, part);
    return hashBytes(index.buffer.bytes, start, end);
  }
}
