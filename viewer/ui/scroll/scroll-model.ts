import { batch, computed, signal } from '@preact/signals';
import { rowHeight } from '../../platform/settings';
import { LineHeights } from './line-heights';

/** Browsers cap an element's height: Chromium near 33 million pixels, divided by the zoom. */
const TALLEST_TRACK = 6_000_000;
const ASSUMED_HEIGHT = 900;

/** Gives the distance to the top edge from a line's own place, so that it holds as other lines are measured. */
type Anchor = (heights: LineHeights) => number;

/**
 * A position in a list of lines of any length and height. Only the scrollbar is scaled. Callers name lines, and
 * give distances in rows; most lines are one row tall.
 */
export class ScrollModel {
  readonly lineCount = signal(0);
  /** Of the viewport, in pixels. */
  readonly height = signal(ASSUMED_HEIGHT);
  readonly heights = signal(new LineHeights());
  /** The last line of a list that grows stays in view while this is on. */
  readonly followsEnd = signal(false);
  private readonly anchor = signal<Anchor>(() => 0);

  /** At most: fewer fit if some are tall. */
  readonly linesInView = computed(() => this.height.value / rowHeight.value);
  private readonly length = computed(() => this.heights.value.startOf(this.lineCount.value));
  private readonly longestDistance = computed(() => Math.max(0, this.length.value - this.linesInView.value));
  /** From the top of the list to the top edge. */
  readonly distance = computed(() => {
    const wanted = this.followsEnd.value ? Infinity : this.anchor.value(this.heights.value);
    return Math.max(0, Math.min(wanted, this.longestDistance.value));
  });
  /** The line at the top edge, with a fraction. */
  readonly top = computed(() => this.heights.value.lineAt(this.distance.value));
  readonly trackHeight = computed(() => Math.min(this.length.value * rowHeight.value, TALLEST_TRACK));
  readonly isScaled = computed(() => this.trackHeight.value === TALLEST_TRACK);
  /** Pixels of scrollbar travel for one row. */
  readonly pixelsARow = computed(() =>
    this.isScaled.value ? (TALLEST_TRACK - this.height.value) / this.longestDistance.value : rowHeight.value,
  );

  /** Puts a line, or a fraction of the way through one, at the top edge. */
  scrollTo(top: number): void {
    const heights = this.heights.peek();
    const line = Math.max(0, Math.floor(Math.min(top, this.lineCount.peek())));
    const into = Math.max(0, Math.min(top - line, 1)) * heights.of(line);
    this.hold((now) => now.startOf(line) + into);
  }

  /** Exact also across lines that are measured only afterwards. */
  scrollBy(rows: number): void {
    this.hold(this.fromTop(rows));
  }

  /** Brings a line into view below `covered` rows of header: by the least, or to the middle from far away. */
  reveal(line: number, covered = 0): void {
    const inView = this.linesInView.peek();
    const still = this.fromTop(0);
    // Of a line that is taller than the viewport, the start is shown.
    const nearest: Anchor = (now) =>
      Math.min(Math.max(still(now), now.startOf(line + 1) - inView), now.startOf(line) - covered);
    const way = Math.abs(nearest(this.heights.peek()) - still(this.heights.peek()));
    if (way > inView + covered) this.centre(line, 0);
    else if (way > 0 || !this.followsEnd.peek()) this.hold(nearest);
  }

  /** Leaves room to read around a line, or around the place that is `into` rows down in it. */
  revealWell(line: number, covered = 0, into = 0): void {
    const inView = this.linesInView.peek();
    const fromEdge = this.heights.peek().startOf(line) + into - this.distance.peek();
    const margin = Math.floor(inView / 5);
    if (fromEdge < covered + margin / 2 || fromEdge + 1 > inView - margin) this.centre(line, into);
  }

  private centre(line: number, into: number): void {
    const above = Math.floor((this.linesInView.peek() - 1) / 2);
    this.hold((now) => now.startOf(line) + into - above);
  }

  private fromTop(rows: number): Anchor {
    const line = Math.floor(this.top.peek());
    const into = this.distance.peek() - this.heights.peek().startOf(line) + rows;
    return (now) => now.startOf(line) + into;
  }

  private hold(anchor: Anchor): void {
    const [lineCount, inView] = [this.lineCount.peek(), this.linesInView.peek()];
    const wanted = anchor(this.heights.peek());
    const longest = this.longestDistance.peek();
    batch(() => {
      // Lines that arrive later must not carry the view on, nor lines that turn out tall push the end out of it.
      if (wanted <= longest) this.anchor.value = anchor;
      else this.anchor.value = (now) => Math.min(anchor(now), now.startOf(lineCount) - inView);
      if (wanted < longest - 1) this.followsEnd.value = false;
    });
  }
}
