import { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import type { Work } from '../work';

/** A row's place in the order that the tree shows. In document order it equals the node's id. */
export type RowIndex = number;

export interface RowOrder {
  /** The rows in this order, over the document's own bytes. */
  readonly rows: JsonIndex;
  nodeAt(row: RowIndex): NodeId;
  rowOf(node: NodeId): RowIndex;
}

const ROWS_A_STEP = 1 << 14;

export function documentOrder(index: JsonIndex): RowOrder {
  return { rows: index, nodeAt: (row) => row, rowOf: (node) => node };
}

/** Orders each object's members by key. Subtrees keep their size, so the tags stay right as they are. */
export function* keyOrder(index: JsonIndex): Work<RowOrder> {
  const { rowCount, isRecordList, hasLooseStrings, recordsEnd } = index;
  const rows = Object.assign(new JsonIndex(index.buffer), {
    offsets: new Uint32Array(rowCount),
    tags: new Uint32Array(rowCount),
    ...{ rowCount, isRecordList, hasLooseStrings, recordsEnd },
  });
  const nodes = new Uint32Array(rowCount);
  const places = new Uint32Array(rowCount);
  const { compare } = new Intl.Collator('en', { numeric: true });

  // A parent comes before its children in both orders, so its place is known by the time they need it.
  for (let node = 0; node < rowCount; node++) {
    if (node % ROWS_A_STEP === 0) yield node / rowCount;
    const row = places[node]!;
    nodes[row] = node;
    rows.offsets[row] = index.offsets[node]!;
    rows.tags[row] = index.tags[node]!;
    if (!index.opens(node)) continue;

    const last = index.after(node) - 1;
    const isClosed = last > node && index.depth(last) === index.depth(node);
    let children: Iterable<NodeId> = index.children(node);
    // The open end of an object that was cut off must stay last.
    if (isClosed && index.kind(node) === Kind.Object)
      children = Array.from(children, (child) => ({ child, key: index.key(child) }))
        .sort((one, other) => compare(one.key, other.key))
        .map(({ child }) => child);
    let next = row + 1;
    for (const child of children) {
      places[child] = next;
      next += index.after(child) - child;
    }
    if (isClosed) places[last] = next;
  }
  return { rows, nodeAt: (row) => nodes[row]!, rowOf: (node) => places[node]! };
}
