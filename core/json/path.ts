import type { JsonIndex } from './json-index';
import { Kind, type NodeId } from './tag';

/** Keys and array positions, from the root down. */
export type Path = (string | number)[];

export function pathOf(index: JsonIndex, node: NodeId): Path {
  const chain = [...index.ancestors(node), node];
  return chain
    .slice(1)
    .map((step, at) => (index.hasKey(step) ? index.key(step) : index.position(step, chain[at]! + 1)));
}

/** One step down, or -1. A JSON Pointer writes positions as text, so digits select from an array too. */
export function childByStep(index: JsonIndex, node: NodeId, step: string | number): NodeId {
  if (index.kind(node) !== Kind.Array) return typeof step === 'string' ? index.member(node, step) : -1;
  return /^(0|[1-9]\d*)$/.test(String(step)) ? index.childAt(node, Number(step)) : -1;
}

/** The node at a path, or -1. */
export function resolvePath(index: JsonIndex, path: Path): NodeId {
  let node = index.rowCount > 0 ? 0 : -1;
  for (const step of path) if (node >= 0) node = childByStep(index, node, step);
  return node;
}
