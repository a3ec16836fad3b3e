import { batch, computed, effect, signal } from '@preact/signals';
import { reportFailure } from '../toast';
import type { ScrollModel } from './scroll-model';

export interface Lines<Row> {
  first: number;
  rows: Row[];
  lineCount: number;
}

/** Lines drawn beyond each edge. Twice as many are fetched, so that slow scrolling rarely waits. */
const SPARE_LINES = 12;

/** Fetches the lines around a scroll position, one request at a time, and says which of them to draw. */
export class LineWindow<Fetched extends Lines<unknown>> {
  readonly fetched = signal<Fetched>();
  private readonly version = signal(0);
  private fetchedVersion = -1;
  private isFetching = false;
  private fetching: Promise<void> | undefined;

  /** The lines to draw. Until the wanted ones arrive, the nearest that are at hand stay on screen. */
  readonly drawn = computed(() => {
    const { first = 0, rows = [] } = this.fetched.value ?? {};
    const inView = this.scroll.linesInView.value;
    const heights = this.scroll.heights.value;
    const distance = Math.max(
      heights.startOf(first),
      Math.min(this.scroll.distance.value, heights.startOf(first + rows.length) - inView),
    );
    /** The line that lies some rows under the top edge, with a fraction. */
    const lineAt = (down: number): number => heights.lineAt(distance + down);
    const top = lineAt(0);
    const from = Math.max(first, Math.floor(top) - SPARE_LINES);
    const drawnRows: Fetched['rows'] = rows.slice(
      from - first,
      Math.ceil(lineAt(inView)) + SPARE_LINES - first,
    );
    return { top, from, rows: drawnRows, rowsAbove: distance - heights.startOf(from), lineAt };
  });

  constructor(
    private readonly scroll: ScrollModel,
    private readonly fetch: (first: number, count: number) => Promise<Fetched>,
    until: AbortSignal,
  ) {
    const stop = effect(() => {
      if (this.isStale() && !this.isFetching) reportFailure(() => (this.fetching = this.fetchUntilFresh()));
    });
    until.addEventListener('abort', stop);
  }

  /** The row that is drawn at the top edge. */
  get topRow(): Fetched['rows'][number] | undefined {
    const { top, from, rows } = this.drawn.peek();
    return rows[Math.floor(top) - from];
  }

  /** Call when the lines have changed. */
  refresh(): void {
    this.version.value = this.version.peek() + 1;
  }

  /** Resolves once the lines of the present position are at hand. */
  async whenFresh(): Promise<void> {
    await this.fetching;
  }

  private isStale(): boolean {
    const top = this.scroll.top.value;
    const end = top + this.scroll.linesInView.value;
    const fetched = this.fetched.peek();
    if (this.version.value !== this.fetchedVersion || !fetched) return true;
    const lacksAbove = fetched.first > Math.max(0, top - SPARE_LINES);
    return lacksAbove || fetched.first + fetched.rows.length < Math.min(fetched.lineCount, end + SPARE_LINES);
  }

  private async fetchUntilFresh(): Promise<void> {
    const { scroll } = this;
    this.isFetching = true;
    try {
      do {
        const version = this.version.peek();
        const first = Math.max(0, Math.floor(scroll.top.peek()) - 2 * SPARE_LINES);
        const lines = await this.fetch(first, Math.ceil(scroll.linesInView.peek()) + 4 * SPARE_LINES);
        this.fetchedVersion = version;
        batch(() => {
          this.fetched.value = lines;
          scroll.lineCount.value = lines.lineCount;
        });
      } while (this.isStale());
    } finally {
      this.isFetching = false;
    }
  }
}
