import { computed, signal } from '@preact/signals';
import { rowHeight } from '../../platform/settings';

/** Browsers cap an element's height: Chromium near 33 million pixels, divided by the zoom. */
const TALLEST_TRACK = 6_000_000;
const ASSUMED_HEIGHT = 900;

/** A position in a list of lines of any length. Only the scrollbar is scaled; callers count in lines. */
export class ScrollModel {
  readonly lineCount = signal(0);
  /** Of the viewport, in pixels. */
  readonly height = signal(ASSUMED_HEIGHT);
  /** The last line of a list that grows stays in view while this is on. */
  readonly followsEnd = signal(false);
  private readonly wantedTop = signal(0);

  readonly linesInView = computed(() => this.height.value / rowHeight.value);
  readonly lastTop = computed(() => Math.max(0, this.lineCount.value - this.linesInView.value));
  /** The line at the top edge, with a fraction. */
  readonly top = computed(() =>
    this.followsEnd.value ? this.lastTop.value : Math.min(this.wantedTop.value, this.lastTop.value),
  );
  readonly trackHeight = computed(() => Math.min(this.lineCount.value * rowHeight.value, TALLEST_TRACK));
  readonly isScaled = computed(() => this.trackHeight.value === TALLEST_TRACK);
  /** Pixels of scrollbar travel for one line. */
  readonly pixelsALine = computed(() =>
    this.isScaled.value ? (TALLEST_TRACK - this.height.value) / this.lastTop.value : rowHeight.value,
  );

  scrollTo(top: number): void {
    this.wantedTop.value = Math.max(0, Math.min(top, this.lastTop.peek()));
    if (top < this.lastTop.peek() - 1) this.followsEnd.value = false;
  }

  /** Brings a line into view below `covered` lines of header: by the least, or to the middle from far away. */
  reveal(line: number, covered = 0): void {
    const top = this.top.peek();
    const inView = this.linesInView.peek();
    const nearest = Math.min(Math.max(top, line + 1 - inView), line - covered);
    if (nearest === top) return;
    this.scrollTo(Math.abs(nearest - top) > inView + covered ? Math.round(line - inView / 2) : nearest);
  }
}
