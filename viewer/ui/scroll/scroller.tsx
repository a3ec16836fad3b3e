import { effect } from '@preact/signals';
import type { ComponentChildren, HTMLAttributes, JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { rowHeight } from '../../platform/settings';
import type { ScrollModel } from './scroll-model';
import './scroller.css';

interface ScrollerProps extends Omit<HTMLAttributes<HTMLDivElement>, 'class' | 'ref'> {
  model: ScrollModel;
  class?: string;
  elementRef?: RefObject<HTMLDivElement | null>;
  /** How many lines the first child lies above the top edge. */
  linesAbove: number;
  /** Stays at the top edge, over the lines. */
  overlay?: ComponentChildren;
  children: ComponentChildren;
}

/** Keeps the element's scrollbar and the model in step, until the returned function is called. */
function connect(element: HTMLElement, content: HTMLElement, model: ScrollModel): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let knownScrollTop = 0;
  let frame = 0;

  const onScroll = (): void => {
    if (element.scrollTop === knownScrollTop) return;
    knownScrollTop = element.scrollTop;
    const isAtEnd = knownScrollTop >= element.scrollHeight - element.clientHeight - 1;
    model.scrollTo(isAtEnd ? Infinity : knownScrollTop / model.pixelsALine.peek());
  };
  // One pixel of a scaled scrollbar can be many lines, so the wheel moves the model itself.
  const onWheel = (event: WheelEvent): void => {
    if (!model.isScaled.peek() || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    const linesAUnit = [1 / rowHeight.peek(), 1, model.linesInView.peek()][event.deltaMode] ?? 1;
    model.scrollTo(model.top.peek() + event.deltaY * linesAUnit);
    element.scrollLeft += event.deltaX;
  };
  element.addEventListener('scroll', onScroll, { signal });
  element.addEventListener('wheel', onWheel, { signal, passive: false });

  const stopFollowing = effect(() => {
    const wanted = model.top.value * model.pixelsALine.value;
    cancelAnimationFrame(frame);
    if (Math.abs(wanted - knownScrollTop) < 1) return;
    // By the next frame the track has its new height.
    frame = requestAnimationFrame(() => {
      element.scrollTop = wanted;
      knownScrollTop = element.scrollTop;
    });
  });

  const sizes = new ResizeObserver(() => {
    if (element.clientHeight > 0) model.height.value = element.clientHeight;
    // Without this the view would jump sideways whenever the widest line scrolled away.
    if (content.offsetWidth > element.clientWidth)
      element.style.setProperty('--widest', `${content.offsetWidth}px`);
  });
  sizes.observe(element);
  sizes.observe(content);

  return () => {
    listening.abort();
    stopFollowing();
    cancelAnimationFrame(frame);
    sizes.disconnect();
    element.style.removeProperty('--widest');
  };
}

/**
 * Scrolls through any number of lines. The lines stick to the viewport and move only when they are drawn
 * again, so scrolling never uncovers a blank, however fast it is.
 */
export function Scroller(props: ScrollerProps): JSX.Element {
  const { model, class: extra = '', elementRef, linesAbove, overlay, children, ...native } = props;
  const ownRef = useRef<HTMLDivElement>(null);
  const ref = elementRef ?? ownRef;
  const content = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (ref.current && content.current) return connect(ref.current, content.current, model);
  }, [model]);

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
