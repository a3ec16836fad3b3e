import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { SelectionLink, type SelectableText } from './selection-link';

/** Makes the text in a `Scroller` selectable, for the component that draws its rows. */
export function useTextSelection(scroller: RefObject<HTMLElement | null>, text: SelectableText): void {
  const link = useRef<SelectionLink>(null);
  useLayoutEffect(() => {
    if (!scroller.current) return;
    const made = (link.current = new SelectionLink(scroller.current, text));
    const stopPainting = text.range.span.subscribe(() => made.paint());
    return () => {
      stopPainting();
      made.end();
    };
  }, [text]);
  useLayoutEffect(() => link.current?.paint());
}
