import { useLayoutEffect } from 'preact/hooks';
import { copyOrSave } from '../../ui/copy-or-save';
import { reportFailure } from '../../ui/toast';
import type { ViewerState } from './viewer-state';

export interface SelectedText {
  text: Blob;
  /** For the confirmation: "Cells" gives "Cells copied". */
  what: string;
  /** For a text that is too large for the clipboard. */
  fileName: string;
  onCopied?: () => void;
}

/** How a view answers "Select all" and "Copy", which the browser would apply to the drawn rows only. */
export interface ViewSelection {
  selectAll(): unknown;
  /** Reads the selection from the document. Nothing if there is none. */
  read(): Promise<SelectedText | undefined>;
}

const selections = new WeakMap<ViewerState, ViewSelection>();

export const hasViewSelection = (viewer: ViewerState): boolean => selections.has(viewer);

export const selectAll = (viewer: ViewerState): unknown => selections.get(viewer)?.selectAll();

export async function copySelection(viewer: ViewerState): Promise<void> {
  const selected = await selections.get(viewer)?.read();
  if (selected && (await copyOrSave(selected.text, selected.what, selected.fileName))) selected.onCopied?.();
}

/** Text is selected that the browser can copy by itself, as in a message or the details. */
export function isOtherTextSelected(): boolean {
  const selection = getSelection();
  const node = selection?.anchorNode;
  const element = node instanceof Element ? node : node?.parentElement;
  return selection?.isCollapsed === false && !element?.closest('.scroller');
}

/** The focus is in no field, and in no other document or dialog. */
function hasTheFocus({ element }: ViewerState): boolean {
  const focused = document.activeElement;
  if (focused?.matches('textarea, input:not([type=checkbox]), [contenteditable]')) return false;
  const owner = focused?.closest('.document-view, dialog');
  return !owner || owner === element.current;
}

/** Answers for a view while it is on screen. The browser's events cover its menus and every keyboard layout. */
export function useViewSelection(viewer: ViewerState, selection: ViewSelection): void {
  useLayoutEffect(() => {
    const listening = new AbortController();
    const answer = (type: string, isMeant: (event: Event) => boolean, act: typeof selectAll): void => {
      const listener = (event: Event): void => {
        if (event.defaultPrevented || !hasTheFocus(viewer) || !isMeant(event)) return;
        event.preventDefault();
        viewer.focusView();
        reportFailure(() => act(viewer));
      };
      document.addEventListener(type, listener, { signal: listening.signal });
    };
    // Only "Select all" starts a selection at the body.
    answer('selectstart', ({ target }) => target === document.body, selectAll);
    answer('copy', () => !isOtherTextSelected(), copySelection);
    selections.set(viewer, selection);
    return () => {
      listening.abort();
      if (selections.get(viewer) === selection) selections.delete(viewer);
    };
  }, [selection]);
}
