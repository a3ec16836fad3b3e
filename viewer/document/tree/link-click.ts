import { reportFailure } from '../../ui/toast';
import type { ViewerState } from '../state/viewer-state';
import { followPointer } from './follow-pointer';

export const linkAt = ({ target }: Event): HTMLAnchorElement | null =>
  target instanceof Element ? target.closest('a') : null;

/** Follows a link into the document, and leaves others to the browser. Says whether the click was on a link. */
export function onLinkClick(viewer: ViewerState, event: MouseEvent): boolean {
  const link = linkAt(event);
  const pointer = link?.dataset.pointer;
  // Shift+click selects.
  if (link && event.shiftKey) event.preventDefault();
  else if (pointer !== undefined && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    reportFailure(() => followPointer(viewer, pointer));
  }
  return Boolean(link);
}
