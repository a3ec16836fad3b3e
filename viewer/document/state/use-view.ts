import { useLayoutEffect } from 'preact/hooks';
import type { SearchTarget } from './search-target';
import type { ViewerState } from './viewer-state';

/** Points the toolbar's search field at a view, while the view is on screen. */
export function useSearchTarget(viewer: ViewerState, target: SearchTarget | undefined): void {
  useLayoutEffect(() => {
    viewer.searchTarget.value = target;
    return () => {
      if (viewer.searchTarget.peek() === target) viewer.searchTarget.value = undefined;
    };
  }, [target]);
}

/** A view appears a moment after its key is pressed, and takes the focus that went with the last view. */
export function useLostFocus(viewer: ViewerState): void {
  useLayoutEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) viewer.focusView();
  }, []);
}
