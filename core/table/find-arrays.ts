import { firstChildren, isMap } from '../json/is-map';
import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';

const MOST_MEMBERS_SEEN = 5000;
const MOST_OFFERED = 20;
/** An object with fewer plain members is a record, and no list. */
const LEAST_PLAIN_MEMBERS = 10;

/** How good a table a node makes. */
const Rank = { None: 0, Values: 1, Wrapper: 2, Records: 3 };

function rankOf(index: JsonIndex, node: NodeId): number {
  const first = index.firstChild(node);
  if (first < 0) return Rank.None;
  if (index.kind(node) === Kind.Array) return index.isContainer(first) ? Rank.Records : Rank.Values;
  if (isMap(index, node)) return Rank.Records;
  const members = firstChildren(index, node);
  const areOfOneKind = members.every((member) => index.kind(member) === index.kind(first));
  return areOfOneKind && members.length >= LEAST_PLAIN_MEMBERS ? Rank.Values : Rank.None;
}

/** The tables at or below a node, best and largest first. It does not look inside arrays. */
function tablesWithin(index: JsonIndex, top: NodeId): NodeId[] {
  const seen = [top];
  for (const node of seen) {
    if (index.kind(node) !== Kind.Object) continue;
    let child = index.firstChild(node);
    for (; child >= 0 && seen.length < MOST_MEMBERS_SEEN; child = index.nextSibling(child)) seen.push(child);
  }
  const ranks = new Map<NodeId, number>();
  for (const node of seen) {
    const rank = rankOf(index, node);
    if (rank === Rank.None) continue;
    // What lies in a map's records is a cell of that table, unless the map only sorts longer lists into groups.
    const map = index.ancestors(node).find((outer) => (ranks.get(outer) ?? Rank.None) >= Rank.Wrapper);
    const outdoesMap =
      map !== undefined && rank === Rank.Records && index.childCount(node) > index.childCount(map);
    if (outdoesMap) ranks.set(map, Rank.Wrapper);
    if (map === undefined || outdoesMap) ranks.set(node, rank);
  }
  const size = (node: NodeId): number => index.after(node) - node;
  return [...ranks]
    .sort(([one, oneRank], [other, otherRank]) => otherRank - oneRank || size(other) - size(one))
    .map(([node]) => node);
}

/**
 * What could be shown as a table for a selected node, the best choice first: the node itself if it is an array or a
 * map, the records around it, or the best table near it.
 */
export function findArrays(index: JsonIndex, selected: NodeId): NodeId[] {
  const outwards = [...index.ancestors(selected), selected].reverse();
  // The root is selected by default, so that says nothing.
  const isChosen =
    index.kind(selected) === Kind.Array ? index.opens(selected) : selected > 0 && isMap(index, selected);
  const found = new Set([
    ...(isChosen ? [selected] : []),
    ...outwards.slice(1).filter((node) => rankOf(index, node) === Rank.Records),
    ...outwards.slice(0, MOST_OFFERED).flatMap((node) => tablesWithin(index, node)),
    ...tablesWithin(index, 0),
  ]);
  return [...found].slice(0, MOST_OFFERED);
}
