import type { JsonIndex } from './json-index';
import { Kind, type NodeId } from './tag';

const SAMPLED_MEMBERS = 50;
const SAMPLED_KEYS = 100;
/** Some members may be `null` or a note, such as a count. */
const LEAST_SHARE_OF_RECORDS = 0.75;

/** Records are alike if at least half of all their keys are ones that most of them have. */
export function areAlike(keysOfRecords: readonly (readonly string[])[]): boolean {
  const keys = keysOfRecords.flat();
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const common = keys.filter((key) => counts.get(key)! > Math.max(1, keysOfRecords.length / 2));
  return common.length > 0 && common.length >= keys.length / 2;
}

export function firstChildren(index: JsonIndex, node: NodeId, most = SAMPLED_MEMBERS): NodeId[] {
  const children: NodeId[] = [];
  for (const child of index.children(node)) if (children.push(child) === most) break;
  return children;
}

/** An object that keeps records by id or name, going by its first members. */
export function isMap(index: JsonIndex, node: NodeId): boolean {
  if (index.kind(node) !== Kind.Object) return false;
  const members = firstChildren(index, node);
  const records = members.filter((member) => index.kind(member) === Kind.Object);
  return (
    records.length >= members.length * LEAST_SHARE_OF_RECORDS &&
    areAlike(
      records.map((record) => firstChildren(index, record, SAMPLED_KEYS).map((field) => index.key(field))),
    )
  );
}
