import { batch, computed, signal } from '@preact/signals';
import type { NodeId } from '../../../core/json/tag';
import type { Client } from '../../../core/messages/channel';
import { tableChannel, type TableCalls, type TableChoice, type TableRow } from '../../../core/messages/table';
import type { TableOutline } from '../../../core/table/table-outline';
import type { Sort } from '../../../core/table/table-model';
import type { OpenDocument } from '../state/connection/open-document';
import { withProgress } from '../state/connection/with-progress';
import { LineWindow, type Lines } from '../../ui/scroll/line-window';
import { ScrollModel } from '../../ui/scroll/scroll-model';
import type { SearchTarget } from '../state/search-target';

/** In characters, as all widths here. */
export const CELL_PADDING = 2.5;
const LEAST_WIDTH = 3;
/** Columns are fetched for whole stretches of this width, so that scrolling sideways rarely waits. */
const STRETCH = 100;

export interface ShownColumn {
  id: number;
  name: string;
  isNumeric: boolean;
  left: number;
  width: number;
}

/** The header is line 0, so the row on line N is row N - 1. `place` counts the columns shown. */
export interface Cursor {
  line: number;
  place: number;
}

interface TableLines extends Lines<TableRow> {
  /** The columns that the rows have cells for. */
  columns: number[];
  matchingHeaders: number[];
}

/** One array or map as a table, as the user has it. It knows no DOM. */
export class TableState {
  readonly scroll = new ScrollModel();
  readonly window: LineWindow<TableLines>;
  readonly sort = signal<Sort | null>(null);
  readonly hidden = signal<ReadonlySet<number>>(new Set());
  readonly cursor = signal<Cursor>({ line: 1, place: 0 });
  private readonly widths = signal<Record<number, number>>({});
  private readonly calls: Client<TableCalls>;
  private readonly ending = new AbortController();
  private sorting = new AbortController();
  private stretch = { from: 0, to: 3 * STRETCH };

  readonly columns = computed((): ShownColumn[] => {
    let right = 0;
    return this.outline.columns.flatMap(({ name, isNumeric, width: natural }, id) => {
      if (this.hidden.value.has(id)) return [];
      const width = this.widths.value[id] ?? natural + CELL_PADDING;
      return { id, name, isNumeric, width, left: (right += width) - width };
    });
  });

  readonly searchTarget = computed((): SearchTarget => {
    // Matches are counted in the order shown, in the columns shown.
    void [this.sort.value, this.hidden.value];
    const columns = this.columns.peek().map(({ id }) => id);
    let isFiltered = false;
    const call = async (action: () => Promise<void>): Promise<void> => {
      if (!this.ending.signal.aborted) await action().finally(() => this.window.refresh());
    };
    return {
      document: this.document,
      start: (query) => call(() => this.calls.search(query, columns)),
      advance: () => this.calls.advance().finally(() => this.window.refresh()),
      show: async (position) => {
        const match = await this.calls.placeOfMatch(position);
        if (match) this.moveTo({ line: match.row + 1, place: columns.indexOf(match.column) });
      },
      filter: async (isOn) => {
        if (isOn || isFiltered) await call(() => this.calls.filter((isFiltered = isOn)));
      },
    };
  });

  constructor(
    readonly document: OpenDocument,
    readonly choice: TableChoice,
    readonly outline: TableOutline,
    /** Hears of each cell that the user goes to. */
    private readonly onCursor: (table: TableState) => void,
  ) {
    this.calls = document.use(tableChannel);
    const fetch = async (line: number, count: number): Promise<TableLines> => {
      const { from, to } = this.stretch;
      const near = this.columns.peek().filter(({ left, width }) => left + width > from && left < to);
      const columns = near.map(({ id }) => id);
      const { rows, rowCount, matchingHeaders } = await this.calls.rows(
        Math.max(0, line - 1),
        count,
        columns,
      );
      const header: TableRow[] = line === 0 ? [{ node: -1, label: '', cells: [] }] : [];
      return { first: line, rows: [...header, ...rows], lineCount: rowCount + 1, columns, matchingHeaders };
    };
    this.window = new LineWindow(this.scroll, fetch, AbortSignal.any([document.closed, this.ending.signal]));
  }

  get column(): ShownColumn | undefined {
    return this.columns.value[this.cursor.value.place];
  }

  end(): void {
    this.sorting.abort();
    this.ending.abort();
  }

  /** Says which part of the table's width is on screen. */
  look(left: number, width: number): void {
    const from = (Math.floor(left / STRETCH) - 1) * STRETCH;
    const to = (Math.ceil((left + width) / STRETCH) + 1) * STRETCH;
    if (from === this.stretch.from && to === this.stretch.to) return;
    this.stretch = { from, to };
    this.window.refresh();
  }

  moveTo({ line, place }: Cursor): void {
    const within = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));
    const cursor = {
      line: within(line, this.scroll.lineCount.peek()),
      place: within(place, this.columns.peek().length),
    };
    this.cursor.value = cursor;
    if (cursor.line > 0) this.scroll.reveal(cursor.line, 1);
    this.onCursor(this);
  }

  /** The node under the cursor; on the header, the array. */
  nodeAtCursor(): Promise<NodeId> {
    return this.calls.nodeAt({ row: this.cursor.peek().line - 1, column: this.column?.id ?? -1 });
  }

  /** Ascending, descending, then the document's order again. */
  cycleSort(column: number): Promise<void> {
    const now = this.sort.peek();
    const isSame = now?.column === column;
    return this.sortBy(isSame && now.isDescending ? null : { column, isDescending: isSame });
  }

  async sortBy(sort: Sort | null): Promise<void> {
    this.sorting.abort();
    const { signal: replaced } = (this.sorting = new AbortController());
    await withProgress('Sorting', ({ signal: cancelled = replaced, onProgress }) =>
      this.document
        .use(tableChannel, { signal: AbortSignal.any([cancelled, replaced]), onProgress })
        .sort(sort),
    );
    batch(() => {
      this.sort.value = sort;
      this.scroll.scrollTo(0);
      this.window.refresh();
    });
    this.onCursor(this);
  }

  /** One column always stays. */
  hide(hidden: Iterable<number>): void {
    const ids = new Set(hidden);
    if (ids.size === this.outline.columns.length) return;
    batch(() => {
      this.hidden.value = ids;
      const { line, place } = this.cursor.peek();
      this.cursor.value = { line, place: Math.min(place, this.columns.peek().length - 1) };
      this.window.refresh();
    });
  }

  resize(column: number, width: number): void {
    this.widths.value = { ...this.widths.peek(), [column]: Math.max(LEAST_WIDTH, width) };
    this.window.refresh();
  }
}
