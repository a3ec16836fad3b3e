import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';

const MOST_MEMBERS_SEEN = 5000;
const MOST_OFFERED = 20;

/** How good a table a node makes; 0 for none. An object of objects, such as records by id, makes one too. */
function rank(index: JsonIndex, node: NodeId): number {
  const first = index.firstChild(node);
  if (first < 0) return 0;
  if (index.kind(node) === Kind.Array) return index.isContainer(first) ? 3 : 1;
  const second = index.nextSibling(first);
  const isRecord = (member: NodeId): boolean => index.kind(member) === Kind.Object && index.opens(member);
  const areAlike =
    second >= 0 && isRecord(first) && isRecord(second) && index.key(first + 1) === index.key(second + 1);
  return areAlike ? 2 : 0;
}

/** The tables at or below a node, best and largest first. It does not look inside arrays. */
function tablesWithin(index: JsonIndex, top: NodeId): NodeId[] {
  const seen = [top];
  for (const node of seen) {
    if (index.kind(node) !== Kind.Object) continue;
    let child = index.firstChild(node);
    for (; child >= 0 && seen.length < MOST_MEMBERS_SEEN; child = index.nextSibling(child)) seen.push(child);
  }
  const size = (node: NodeId): number => index.after(node) - node;
  // Lists inside records that are kept by id are cells of that table.
  const isInRecord = (node: NodeId): boolean =>
    index.depth(node) > index.depth(top) + 1 && rank(index, index.parent(index.parent(node))) === 2;
  return seen
    .filter((node) => rank(index, node) > 0 && !isInRecord(node))
    .sort((one, other) => rank(index, other) - rank(index, one) || size(other) - size(one));
}

/**
 * What could be shown as a table for a selected node, the best choice first: the node itself if it is an array,
 * the array of records around it, or the best one near it.
 */
export function findArrays(index: JsonIndex, selected: NodeId): NodeId[] {
  const outwards = [...index.ancestors(selected), selected].reverse();
  const found = new Set([
    ...(index.kind(selected) === Kind.Array && index.opens(selected) ? [selected] : []),
    ...outwards.slice(1).filter((node) => rank(index, node) > 1),
    ...outwards.slice(0, MOST_OFFERED).flatMap((node) => tablesWithin(index, node)),
    ...tablesWithin(index, 0),
  ]);
  return [...found].slice(0, MOST_OFFERED);
}
