import { decodeFragment, parsePointer } from '../../../core/json/path-syntax';
import type { NodeId } from '../../../core/json/tag';
import { toast } from '../../ui/toast';
import { treeOf, type TreeState } from '../state/tree-state';
import type { ViewerState } from '../state/viewer-state';

/** The rows whose links were followed, latest last. */
const trails = new WeakMap<TreeState, NodeId[]>();

export const hasFollowedLink = ({ tree }: ViewerState): boolean => Boolean(trails.get(tree.value)?.length);

export async function returnToLink(viewer: ViewerState): Promise<void> {
  const node = trails.get(viewer.tree.peek())?.pop();
  if (node !== undefined) await viewer.showNode(node);
}

async function leaveTrail(viewer: ViewerState, tree: TreeState, pointer: string): Promise<void> {
  trails.set(tree, [...(trails.get(tree) ?? []), await tree.settledNode()]);
  toast(`Went to #${pointer}`, { action: { label: 'Back', run: () => returnToLink(viewer) } });
}

/** A query's results point into the document that they were copied from. */
export async function followPointer(viewer: ViewerState, fragment: string): Promise<void> {
  const pointer = decodeFragment(fragment);
  const path = parsePointer(pointer) ?? [];
  let shown = viewer.substitute.peek();
  while (shown?.sourcePath) shown = shown.under;
  const tree = treeOf(shown?.document ?? viewer.source.peek());
  const node = await tree.calls.find(path);
  if (node < 0) return void toast(`This document has no node at ${pointer}`);
  // Only in the tree has the click selected the link's own row.
  if (tree === viewer.tree.peek() && viewer.view.peek() === 'tree') await leaveTrail(viewer, tree, pointer);
  viewer.setSubstitute(shown);
  await viewer.showNode(node);
}
