import { rowHeight } from '../../platform/settings';
import type { ScrollModel } from '../scroll/scroll-model';

export interface Point {
  x: number;
  y: number;
}

/** Less than this is a shaky click. */
const LEAST_DRAG = 3;
/** Scrolling starts this far inside the edges, for a window that ends where the screen does. */
const EDGE = 8;
const FRAME_MS = 1000 / 60;
const LONGEST_FRAME_MS = 100;

/** Pixels a frame: slow enough to stop at a row near the edge, and ever faster away from it. */
function speed(at: number, low: number, high: number): number {
  const beyond = at - Math.max(low + EDGE, Math.min(at, high - EDGE));
  return beyond / 2 + (beyond * Math.abs(beyond)) / 40;
}

/** Reports the pointer in each frame until its button is up, and scrolls while it is past an edge. */
export function followDrag(
  element: HTMLElement,
  scroll: ScrollModel,
  from: Point,
  onMove: (pointer: Point) => void,
): void {
  let pointer = from;
  const dragging = new AbortController();
  let frame = 0;
  let lastTime = 0;

  const tick = (time: number): void => {
    if (!element.isConnected) return end();
    frame = requestAnimationFrame(tick);
    onMove(pointer);
    const frames = Math.min(time - (lastTime || time), LONGEST_FRAME_MS) / FRAME_MS;
    lastTime = time;
    const { top, left } = element.getBoundingClientRect();
    const down = speed(pointer.y, top, top + element.clientHeight);
    if (down) scroll.scrollBy((down * frames) / rowHeight.peek());
    element.scrollLeft += speed(pointer.x, left, left + element.clientWidth) * frames;
  };
  const move = (event: PointerEvent): void => {
    if (event.buttons === 0) return end();
    pointer = event;
    if (frame || Math.hypot(event.x - from.x, event.y - from.y) < LEAST_DRAG) return;
    // This also keeps the end of the drag from being a click on a link or a fold.
    element.setPointerCapture(event.pointerId);
    element.toggleAttribute('data-selecting', true);
    frame = requestAnimationFrame(tick);
  };
  const end = (): void => {
    dragging.abort();
    cancelAnimationFrame(frame);
    if (frame) onMove(pointer);
    element.toggleAttribute('data-selecting', false);
  };
  const { signal } = dragging;
  addEventListener('pointermove', move, { signal });
  addEventListener('mouseup', end, { signal });
  addEventListener('pointercancel', end, { signal });
}
