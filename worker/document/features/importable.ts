import type { JsonIndex } from '../../../core/json/json-index';
import { Kind, type NodeId } from '../../../core/json/tag';
import type { ImportableCalls } from '../../../core/messages/importable';
import type { Feature } from '../engine/call-context';

/** None of these formats has more members in one of the objects that tell it. */
const MOST_MEMBERS = 100;

function membersOf(index: JsonIndex, node: NodeId | undefined): Map<string, NodeId> {
  const members = new Map<string, NodeId>();
  if (node === undefined || index.kind(node) !== Kind.Object) return members;
  let count = 0;
  for (const child of index.children(node)) {
    if (++count > MOST_MEMBERS) break;
    members.set(index.key(child), child);
  }
  return members;
}

/** Stricter than the import itself, because nobody has asked yet. */
export function kindOf(index: JsonIndex): string | null {
  const root = membersOf(index, index.rowCount > 0 ? 0 : undefined);
  const says = (node: NodeId | undefined, pattern: RegExp): boolean =>
    node !== undefined && !index.isContainer(node) && pattern.test(index.text(node));
  const hasVersion = says(root.get('openapi'), /^3\./) || says(root.get('swagger'), /^2/);
  if (hasVersion && (root.has('paths') || root.has('webhooks'))) return 'OpenAPI description';
  const collection = root.has('collection') ? membersOf(index, root.get('collection')) : root;
  const info = membersOf(index, collection.get('info'));
  if (collection.has('item') && (info.has('_postman_id') || says(info.get('schema'), /postman\.com/)))
    return 'Postman collection';
  const log = membersOf(index, root.get('log'));
  return log.has('entries') && log.has('creator') ? 'HAR log' : null;
}

const feature: Feature<ImportableCalls> = { kind: ({ document }) => kindOf(document.index) };
export default feature;
