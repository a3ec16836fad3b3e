import { isMap } from '../json/is-map';
import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import { BitSet } from '../tree/bit-set';
import { Folds } from '../tree/folds';
import type { Filter } from '../tree/tree-model';
import type { Work } from '../work';
import { nodeOfSpot } from './match-list';

const NODES_A_STEP = 1 << 12;
/** An object with more members would bury its match. */
const MOST_MEMBERS = 50;

/**
 * Keeps the matching rows and their ancestors. Inside a record, which is an object in an array or a map, the other
 * members stay too, so that it can be read. A container with no match inside stays folded.
 */
export function* filterRows(index: JsonIndex, spots: Uint32Array): Work<Filter> {
  const kept = new BitSet();
  const folds = new Folds(null);
  const holdsMatch = new BitSet();
  const keepFolded = (node: NodeId): void => {
    for (let row = node, end = index.after(node); row < end; row++) kept.set(row);
    if (index.opens(node)) folds.set(node, index.depth(node), true);
  };

  for (let at = 0; at < spots.length; at++) {
    if (at % NODES_A_STEP === 0) yield at / spots.length / 2;
    const node = nodeOfSpot(spots[at]!);
    if (nodeOfSpot(spots[at + 1] ?? -1) >= index.after(node)) keepFolded(node);
    for (let outer = index.parent(node); outer >= 0 && !holdsMatch.has(outer); outer = index.parent(outer)) {
      holdsMatch.set(outer);
      kept.set(outer);
      const last = index.after(outer) - 1;
      if (index.kind(last) === Kind.Close && index.depth(last) === index.depth(outer)) kept.set(last);
    }
  }

  // By depth, for the containers around the node: whether its objects are records, or parts of one.
  const holdsRecords: boolean[] = [];
  for (let node = holdsMatch.next(0), seen = 0; node >= 0; node = holdsMatch.next(node + 1)) {
    if (seen++ % NODES_A_STEP === 0) yield (1 + node / index.rowCount) / 2;
    const depth = index.depth(node);
    const isInRecord = holdsRecords[depth - 1] ?? false;
    holdsRecords[depth] = isInRecord || index.kind(node) === Kind.Array || isMap(index, node);
    if (!isInRecord || index.kind(node) !== Kind.Object || index.childCount(node) > MOST_MEMBERS) continue;
    for (const member of index.children(node)) if (!kept.has(member)) keepFolded(member);
  }
  return { kept, folds };
}
