import { hashBytes } from '../bytes';
import type { JsonIndex } from '../json/json-index';
import { ESCAPED, type NodeId } from '../json/tag';

const KEPT_OBJECTS = 256;
/** An object this large is looked at again, while it loads, only once it has doubled or closed. */
const MANY_ROWS = 10_000;
const encoder = new TextEncoder();

/** Finds repeated keys in the objects on screen. Looking only then keeps hashing out of the scanner. */
export class DuplicateKeys {
  private readonly known = new Map<NodeId, { rows: number; duplicates: Set<NodeId> }>();

  constructor(private readonly index: JsonIndex) {}

  of(object: NodeId): Set<NodeId> {
    const end = this.index.after(object);
    const rows = end - object;
    const known = this.known.get(object);
    const isClosed = this.index.depth(end - 1) === this.index.depth(object);
    if (known && (known.rows === rows || (!isClosed && rows > MANY_ROWS && rows < 2 * known.rows)))
      return known.duplicates;

    if (this.known.size > KEPT_OBJECTS)
      for (const [node, entry] of this.known) if (entry.rows < MANY_ROWS) this.known.delete(node);
    const duplicates = this.find(object);
    this.known.set(object, { rows, duplicates });
    return duplicates;
  }

  /** Open addressing over node ids: a million keys never become a million strings. */
  private find(object: NodeId): Set<NodeId> {
    const { index } = this;
    const mask = -1 >>> Math.clz32(index.childCount(object) * 2 + 1);
    const members = new Uint32Array(mask + 1);
    const hashes = new Int32Array(mask + 1);
    const duplicates = new Set<NodeId>();
    for (let member = index.firstChild(object); member >= 0; member = index.nextSibling(member)) {
      const hash = this.hash(member);
      let slot = hash & mask;
      while (members[slot] && (hashes[slot] !== hash || index.key(members[slot]!) !== index.key(member)))
        slot = (slot + 1) & mask;
      if (members[slot]) duplicates.add(members[slot]!).add(member);
      members[slot] = member;
      hashes[slot] = hash;
    }
    return duplicates;
  }

  private hash(member: NodeId): number {
    const { index } = this;
    if (!(index.tags[member]! & ESCAPED))
      return hashKey(index.buffer.bytes, index.offsets[member]! + 1, index.keyEnd(member) - 1);
    const decoded = encoder.encode(index.key(member));
    return hashKey(decoded, 0, decoded.length);
  }
}

/** The table takes the low bits, so the high ones are folded into them. */
function hashKey(bytes: Uint8Array, start: number, end: number): number {
  const hash = hashBytes(bytes, start, end);
  return hash ^ (hash >>> 15);
}
