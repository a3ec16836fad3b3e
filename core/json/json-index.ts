import type { ByteBuffer } from './byte-buffer';
import { RECORD_SEPARATOR } from './byte-codes';
import { decodeString } from './decode-string';
import { DepthBlocks } from './depth-blocks';
import { closes, depthOf, ESCAPED, FAR, HAS_KEY, Kind, KIND_MASK, opens, SPAN_SHIFT } from './tag';
import type { ByteOffset, NodeId } from './tag';
import { isSpace, skipBlank, stringEnd, wordEnd } from './tokens';

const LONG_STRING = 1 << 16;

/**
 * A document as its bytes and eight bytes a row: where the row starts, and a tag. Rows are the lines of the
 * pretty-printed document, so a subtree is one range. For `{"a":[1,{}]}`:
 *
 *     node  offset  kind    depth  span
 *     0     0       Object  0      5     {
 *     1     1       Array   1      3       "a": [
 *     2     6       Number  2      0         1,
 *     3     8       Object  2      0         {}
 *     4     10      Close   1      3       ]
 *     5     11      Close   0      5     }
 *
 * Rows are only ever added. A container that is still loading, or was cut off, has no Close row.
 */
export class JsonIndex {
  offsets: Uint32Array<ArrayBuffer> = new Uint32Array(0);
  tags: Uint32Array<ArrayBuffer> = new Uint32Array(0);
  rowCount = 0;
  /** The root is an array that is not in the text: it holds JSON Lines or concatenated values. */
  isRecordList = false;
  /** Some string has single quotes, a raw control character or an unknown escape. */
  hasLooseStrings = false;
  /** Where the last record of a list ends. */
  recordsEnd: ByteOffset = 0;

  private readonly blocks = new DepthBlocks(this);
  private readonly longStringEnds = new Map<ByteOffset, ByteOffset>();

  constructor(readonly buffer: ByteBuffer) {}

  kind(node: NodeId): Kind {
    return (this.tags[node]! & KIND_MASK) as Kind;
  }

  depth(node: NodeId): number {
    return depthOf(this.tags[node]!);
  }

  hasKey(node: NodeId): boolean {
    return (this.tags[node]! & HAS_KEY) !== 0;
  }

  isContainer(node: NodeId): boolean {
    return this.kind(node) <= Kind.Array;
  }

  /** True for an object or array that is not empty. */
  opens(node: NodeId): boolean {
    return opens(this.tags[node]!);
  }

  /** The first row after a node's subtree. */
  after(node: NodeId): NodeId {
    const span = this.tags[node]! >>> SPAN_SHIFT;
    if (span < FAR) return node + span + 1;
    return Math.min(this.blocks.next(node + FAR, this.depth(node)) + 1, this.rowCount);
  }

  /** The node that a row belongs to: itself, or the container that it closes. */
  nodeOf(row: NodeId): NodeId {
    const tag = this.tags[row]!;
    if (!closes(tag)) return row;
    const span = tag >>> SPAN_SHIFT;
    return span < FAR ? row - span : this.blocks.previous(row - 1, depthOf(tag));
  }

  /** -1 for the root. */
  parent(node: NodeId): NodeId {
    return node > 0 ? this.blocks.previous(node - 1, this.depth(node) - 1) : -1;
  }

  /** From the root down to the node's parent. */
  ancestors(node: NodeId): NodeId[] {
    const ancestors: NodeId[] = [];
    for (let at = this.parent(node); at >= 0; at = this.parent(at)) ancestors.push(at);
    return ancestors.reverse();
  }

  /** -1 if there is none. */
  firstChild(node: NodeId): NodeId {
    return this.opens(node) ? this.valueAt(node + 1) : -1;
  }

  /** -1 if there is none. */
  nextSibling(node: NodeId): NodeId {
    return this.valueAt(this.after(node));
  }

  *children(node: NodeId): Generator<NodeId, void, undefined> {
    for (let child = this.firstChild(node); child >= 0; child = this.nextSibling(child)) yield child;
  }

  childCount(node: NodeId): number {
    return this.blocks.count(node + 1, this.childrenEnd(node), this.depth(node) + 1).count;
  }

  /** -1 if there is none. */
  childAt(node: NodeId, position: number): NodeId {
    return this.blocks.count(node + 1, this.childrenEnd(node), this.depth(node) + 1, position).row;
  }

  /** How many siblings come before a node. A known earlier sibling, or the parent, saves the search. */
  position(node: NodeId, countFrom: NodeId = this.parent(node) + 1): number {
    return this.blocks.count(countFrom, node, this.depth(node)).count;
  }

  /** An object's member by key: the last of duplicates, as in JavaScript. -1 if there is none. */
  member(node: NodeId, key: string): NodeId {
    if (this.kind(node) !== Kind.Object) return -1;
    let found = -1;
    for (let child = this.firstChild(node); child >= 0; child = this.nextSibling(child))
      if (this.keyEquals(child, key)) found = child;
    return found;
  }

  keyEquals(node: NodeId, key: string): boolean {
    if (this.tags[node]! & ESCAPED) return this.key(node) === key;
    const { bytes } = this.buffer;
    const start = this.offsets[node]! + 1;
    for (let at = 0; at < key.length; at++) {
      const code = key.charCodeAt(at);
      if (code >= 0x80) return this.key(node) === key;
      if (bytes[start + at] !== code) return false;
    }
    return this.keyEnd(node) === start + key.length + 1;
  }

  /** The decoded key of a node that has one. */
  key(node: NodeId): string {
    return this.decode(node, this.offsets[node]! + 1, this.keyEnd(node) - 1);
  }

  /** A string's decoded text; any other value as written. */
  text(node: NodeId): string {
    if (this.kind(node) !== Kind.String) return this.source(node);
    const start = this.valueStart(node);
    return this.decode(node, start + 1, this.stringEnd(start) - 1);
  }

  /** A value as written. For valid JSON of a container use `writeJson`: this keeps comments and faults. */
  source(node: NodeId): string {
    return this.buffer.text(this.valueStart(node), this.valueEnd(node));
  }

  /** Decodes part of the inside of a node's key or string. */
  decode(node: NodeId, start: ByteOffset, end: ByteOffset): string {
    const text = this.buffer.text(start, end);
    return this.tags[node]! & ESCAPED && text.includes('\\') ? decodeString(text) : text;
  }

  /** After the key's closing quote. The key starts at `offsets[node]`. */
  keyEnd(node: NodeId): ByteOffset {
    return this.stringEnd(this.offsets[node]!);
  }

  valueStart(node: NodeId): ByteOffset {
    if (!this.hasKey(node)) return this.offsets[node]!;
    const colon = skipBlank(this.buffer, this.keyEnd(node));
    return skipBlank(this.buffer, colon + 1);
  }

  valueEnd(node: NodeId, start: ByteOffset = this.valueStart(node)): ByteOffset {
    const kind = this.kind(node);
    if (kind === Kind.String) return this.stringEnd(start);
    if (kind === Kind.Close) return start + 1;
    if (kind === Kind.Invalid) return this.badLineEnd(node);
    if (kind > Kind.Array) return wordEnd(this.buffer.bytes, start);
    if (this.isRecordList && node === 0) return this.recordsEnd;
    if (!this.opens(node)) return skipBlank(this.buffer, start + 1) + 1;
    const last = this.after(node) - 1;
    return this.opens(last) ? this.valueStart(last) + 1 : this.valueEnd(last);
  }

  /** The last row that starts at or before an offset, looking no further back than `from`. */
  rowAtOffset(offset: ByteOffset, from: NodeId = 0): NodeId {
    const { offsets, rowCount } = this;
    let low = from;
    let step = 1;
    for (; low + step < rowCount && offsets[low + step]! <= offset; step *= 2) low += step;
    for (step >>= 1; step > 0; step >>= 1)
      if (low + step < rowCount && offsets[low + step]! <= offset) low += step;
    return low;
  }

  private valueAt(row: NodeId): NodeId {
    return row < this.rowCount && !closes(this.tags[row]!) ? row : -1;
  }

  private childrenEnd(node: NodeId): NodeId {
    const end = this.after(node);
    return end - 1 > node && this.depth(end - 1) === this.depth(node) ? end - 1 : end;
  }

  private stringEnd(start: ByteOffset): ByteOffset {
    const known = this.longStringEnds.size > 0 ? this.longStringEnds.get(start) : undefined;
    if (known) return known;
    const end = stringEnd(this.buffer, start);
    if (end - start > LONG_STRING) this.longStringEnds.set(start, end);
    return end;
  }

  private badLineEnd(node: NodeId): ByteOffset {
    const { bytes } = this.buffer;
    let end = node + 1 < this.rowCount ? this.offsets[node + 1]! : this.recordsEnd;
    while (isSpace(bytes[end - 1]!) || bytes[end - 1] === RECORD_SEPARATOR) end--;
    return end;
  }
}
