import { effect } from '@preact/signals';
import type { Place } from '../../../core/tree/place';
import { whenDone } from './connection/when-done';
import type { TreeState } from './tree-state';

const NOTE_EVERY_MS = 80;

const places = new WeakMap<TreeState, Place>();
const listeners = new WeakMap<TreeState, (place: Place) => void>();

/** Where the user last was, known even after the document has closed. */
export const lastPlaceOf = (tree: TreeState): Place | undefined => places.get(tree);

export function onPlaceChange(tree: TreeState, listener: (place: Place) => void): void {
  listeners.set(tree, listener);
}

const isUntouched = (tree: TreeState): boolean => !tree.selection.value && tree.scroll.top.value === 0;

/** Notes the place as the user moves, until the returned function is called. */
export function notePlaces(tree: TreeState): () => void {
  let isWaiting = false;
  let isBehind = false;
  const note = async (): Promise<void> => {
    isWaiting = true;
    do {
      isBehind = false;
      const place = await tree.inTurn(() => tree.calls.place(tree.viewpoint));
      if (place) {
        places.set(tree, place);
        listeners.get(tree)?.(place);
      }
      await new Promise((resolve) => setTimeout(resolve, NOTE_EVERY_MS));
    } while (isBehind);
    isWaiting = false;
  };
  return effect(() => {
    void tree.scroll.top.value;
    if (isUntouched(tree)) return;
    isBehind = true;
    // It fails only when the document has closed.
    if (!isWaiting) note().catch(() => undefined);
  });
}

/** Goes back to a place once the document is complete, unless the user has moved by then. */
export async function returnTo(tree: TreeState, place: Place): Promise<void> {
  places.set(tree, place);
  await whenDone(tree.document);
  if (isUntouched(tree) && tree.document.status.peek().rowCount > 0)
    await tree.rearrange(() => tree.calls.restore(place));
}
