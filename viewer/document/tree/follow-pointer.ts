import { parsePointer } from '../../../core/json/path-syntax';
import { toast } from '../../ui/toast';
import { treeOf } from '../state/tree-state';
import type { ViewerState } from '../state/viewer-state';

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    // A bare % stands for itself.
    return fragment;
  }
}

/** A query's results point into the document that they were copied from. */
export async function followPointer(viewer: ViewerState, fragment: string): Promise<void> {
  const pointer = decoded(fragment);
  const path = parsePointer(pointer) ?? [];
  let shown = viewer.substitute.peek();
  while (shown?.sourcePath) shown = shown.under;
  const node = await treeOf(shown?.document ?? viewer.source.peek()).calls.find(path);
  if (node < 0) return void toast(`This document has no node at ${pointer}`);
  viewer.setSubstitute(shown);
  await viewer.showNode(node);
}
