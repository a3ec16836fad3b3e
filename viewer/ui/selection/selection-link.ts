import { comparePositions, EVERYTHING, type Position, type Span } from '../../../core/selection/position';
import type { ScrollModel } from '../scroll/scroll-model';
import { reportFailure } from '../toast';
import type { DomPoint, DrawnText } from './drawn-text';
import { followDrag, type Point } from './follow-drag';
import type { TextRange } from './text-range';

export interface SelectableText {
  range: TextRange;
  scroll: ScrollModel;
  drawnText(scroller: HTMLElement): DrawnText;
  /** A selector for what is pressed and not selected. */
  controls?: string;
  /** What Shift+click does, if more than to extend the range. */
  extendTo?(position: Position): Promise<void>;
}

const UNITS = [undefined, undefined, 'word'] as const;

function nativeEnds(): [DomPoint, DomPoint] | undefined {
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  return (
    range && [
      [range.startContainer, range.startOffset],
      [range.endContainer, range.endOffset],
    ]
  );
}

/**
 * Sets a range by the mouse, and shows its drawn part as the browser's selection, so that it looks native and the
 * browser's menu offers Copy. The browser's own dragging would lose its anchor with the row that holds it.
 */
export class SelectionLink {
  private readonly listening = new AbortController();
  /** The browser's selection as this left it. Any other was made by touch, caret browsing or a screen reader. */
  private painted: unknown[] = [];

  constructor(
    private readonly element: HTMLElement,
    private readonly text: SelectableText,
  ) {
    const { signal } = this.listening;
    element.addEventListener('mousedown', (event) => this.onMouseDown(event), { signal });
    element.addEventListener('focus', () => this.paint(), { signal });
    document.addEventListener('selectionchange', () => this.adopt(), { signal });
    // The browser delivers a key ahead of the news that the selection has changed.
    const catchUp = (): unknown => nativeEnds()?.every(([node]) => element.contains(node)) && this.adopt();
    for (const type of ['keydown', 'copy'])
      document.addEventListener(type, catchUp, { signal, capture: true });
  }

  /** Call after each drawing. */
  paint(): void {
    const { element } = this;
    const selection = getSelection();
    const span = this.text.range.span.peek();
    if (!selection || (!span && this.painted.length === 0)) return;
    // Never take the caret from a field.
    const isOurs = element.contains(selection.anchorNode);
    if (!isOurs && !element.contains(document.activeElement)) return;
    const drawn = span && this.text.drawnText(element);
    const [start, end] = drawn ? [drawn.pointAt(span[0], false), drawn.pointAt(span[1], true)] : [];
    if (!drawn || !start || !end) {
      if (isOurs) selection.removeAllRanges();
      this.painted = [];
      return;
    }
    // Setting it anew would take away the handles of a selection by touch.
    if (!isOurs || String(this.nativeSpan(drawn)) !== String(span))
      selection.setBaseAndExtent(...start, ...end);
    this.painted = nativeEnds()?.flat() ?? [];
  }

  end(): void {
    this.listening.abort();
  }

  private nativeSpan(drawn: DrawnText): Span | undefined {
    const [start, end] = nativeEnds()?.map((point) => drawn.positionAt(point)) ?? [];
    return start && end && [start, end];
  }

  private adopt(): void {
    const { element, text } = this;
    const ends = nativeEnds();
    if (!ends || ends.flat().every((part, at) => part === this.painted[at])) return;
    const selection = getSelection();
    if (!ends.every(([node]) => element.contains(node))) {
      // As on a page, a click on other text ends the selection. A field has a selection of its own.
      if (!document.activeElement?.matches('input, textarea, [contenteditable], .scroller'))
        text.range.clear();
    } else if (!selection?.isCollapsed) {
      const isAll = ends.every(([node]) => node === element);
      const span = isAll ? EVERYTHING : this.nativeSpan(text.drawnText(element));
      if (span) text.range.set(span);
    }
  }

  private positionUnder({ x, y }: Point): Position | undefined {
    const { element } = this;
    const { top, left } = element.getBoundingClientRect();
    const within = (at: number, from: number, size: number): number =>
      Math.max(from + 1, Math.min(at, from + size - 1));
    const track = element.firstElementChild;
    const drawn = this.text.drawnText(element);
    if (track && y > track.getBoundingClientRect().bottom && element.scrollHeight <= element.clientHeight)
      return drawn.positionAt([element, element.childNodes.length]);
    const caret = document.caretPositionFromPoint(
      within(x, left, element.clientWidth),
      within(y, top, element.clientHeight),
    );
    if (!caret || !element.contains(caret.offsetNode)) return undefined;
    return drawn.positionAt([caret.offsetNode, caret.offset]);
  }

  private onMouseDown(event: MouseEvent): void {
    const { element, text } = this;
    const { range } = text;
    const { target, button, detail, shiftKey } = event;
    const isOnScrollbar =
      target === element && (event.offsetX >= element.clientWidth || event.offsetY >= element.clientHeight);
    if (isOnScrollbar || button === 1 || !(target instanceof Element)) return;
    const position = this.positionUnder(event);
    // On a Mac, Ctrl+click opens the menu.
    if (button !== 0 || event.ctrlKey) {
      const [start, end] = range.span.peek() ?? [];
      const isOnSelection =
        position &&
        start &&
        end &&
        comparePositions(start, position) <= 0 &&
        comparePositions(position, end) <= 0;
      if (isOnSelection) return event.preventDefault();
      getSelection()?.removeAllRanges();
      return range.clear();
    }

    event.preventDefault();
    if (!element.contains(getSelection()?.anchorNode ?? null)) getSelection()?.removeAllRanges();
    element.focus({ preventScroll: true });
    if (!position || (text.controls && target.closest(text.controls))) return;
    if (shiftKey) reportFailure(() => text.extendTo?.(position) ?? range.extend(position));
    else reportFailure(() => range.start(position, detail < UNITS.length ? UNITS[detail] : 'line'));

    let last = position;
    followDrag(element, text.scroll, event, (pointer) => {
      const now = this.positionUnder(pointer);
      if (now && comparePositions(now, last) !== 0) reportFailure(() => range.extend((last = now)));
    });
  }
}
