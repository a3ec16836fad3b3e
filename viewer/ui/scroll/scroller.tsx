import type { ComponentChildren, HTMLAttributes, JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { rowHeight } from '../../platform/settings';
import { ScrollLink } from './scroll-link';
import type { ScrollModel } from './scroll-model';
import './scroller.css';

interface ScrollerProps extends Omit<HTMLAttributes<HTMLDivElement>, 'class' | 'ref'> {
  model: ScrollModel;
  class?: string;
  elementRef?: RefObject<HTMLDivElement | null>;
  /** How many rows the first child lies above the top edge. */
  linesAbove: number;
  /** The line of the first child. Given where lines differ in height, which are then measured. */
  firstLine?: number;
  /** Stays at the top edge, over the lines. */
  overlay?: ComponentChildren;
  children: ComponentChildren;
}

/**
 * Scrolls through any number of lines. The lines stick to the viewport and move only when they are drawn
 * again, so scrolling never uncovers a blank, however fast it is.
 */
export function Scroller(props: ScrollerProps): JSX.Element {
  const { model, class: extra = '', elementRef, linesAbove, firstLine, overlay, children, ...native } = props;
  const ownRef = useRef<HTMLDivElement>(null);
  const ref = elementRef ?? ownRef;
  const content = useRef<HTMLDivElement>(null);
  const link = useRef<ScrollLink>(null);
  useLayoutEffect(() => {
    if (!ref.current || !content.current) return;
    const made = (link.current = new ScrollLink(ref.current, content.current, model));
    return () => made.end();
  }, [model]);
  const scrollTop = model.distance.value * model.pixelsARow.value;
  useLayoutEffect(() => link.current?.drawn(scrollTop, firstLine));

  const trackHeight = model.trackHeight.value;
  return (
    <div ref={ref} class={`scroller ${extra}`} tabIndex={0} {...native}>
      <div class="scroller-track" role="none" style={{ height: `${trackHeight}px` }}>
        <div
          class="scroller-view"
          role="none"
          style={{ height: `${Math.min(model.height.value, trackHeight)}px` }}
        >
          {overlay}
          <div
            ref={content}
            role="none"
            style={{ marginTop: `${Math.round(-linesAbove * rowHeight.value)}px` }}
          >
            {children}
          </div>
        </div>
      </div>
    </div>
  );
}
