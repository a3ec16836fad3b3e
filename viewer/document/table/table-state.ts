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
import { blockOf, type CellRange, type Cursor } from './cell-range';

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
  /** Missing while only the cell under the cursor is selected. */
  readonly range = signal<CellRange>();
  readonly block = computed(() => this.range.value && blockOf(this.range.value));
  readonly widthInView = signal(STRETCH);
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
      top: () => Math.floor(this.scroll.top.peek()),
      countBefore: (row) => this.calls.countBefore(row),
      show: async (position) => {
        const match = await this.calls.placeOfMatch(position);
        if (!match) return;
        if (match.row >= 0) this.scroll.revealWell(match.row + 1, 1);
        this.moveTo({ line: match.row + 1, place: columns.indexOf(match.column) });
      },
      filter: async (isOn) => {
        if (!isOn && !isFiltered) return;
        this.range.value = undefined;
        await call(() => this.calls.filter((isFiltered = isOn)));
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
    this.widthInView.value = Math.round(width);
    const from = (Math.floor(left / STRETCH) - 1) * STRETCH;
    const to = (Math.ceil((left + width) / STRETCH) + 1) * STRETCH;
    if (from === this.stretch.from && to === this.stretch.to) return;
    this.stretch = { from, to };
    this.window.refresh();
  }

  moveTo(cell: Cursor): void {
    const cursor = this.within(cell);
    batch(() => {
      this.cursor.value = cursor;
      this.range.value = undefined;
    });
    if (cursor.line > 0) this.scroll.reveal(cursor.line, 1);
    this.onCursor(this);
  }

  /** Puts the cursor on the cell that holds a node of the tree, if there is one. */
  async pointAt(node: NodeId): Promise<void> {
    const found = await this.calls.placeOf(node);
    if (!found) return;
    const place = this.columns.peek().findIndex(({ id }) => id === found.column);
    batch(() => {
      // The first rows may not have come yet.
      this.scroll.lineCount.value ||= this.outline.itemCount + 1;
      this.cursor.value = { line: found.row + 1, place: Math.max(0, place) };
      this.range.value = undefined;
    });
    this.scroll.revealWell(found.row + 1, 1);
  }

  /** Selects from the cursor, which stays, up to a cell. From a label, it selects whole rows. */
  selectTo(cell: Cursor, anchor = this.range.peek()?.anchor ?? this.cursor.peek()): Cursor {
    const focus = this.within(anchor.place < 0 ? { ...cell, place: Infinity } : cell);
    const isAt = (other?: Cursor): boolean => other?.line === focus.line && other.place === focus.place;
    const now = this.range.peek();
    if (anchor !== now?.anchor || !isAt(now.focus))
      this.range.value = isAt(anchor) ? undefined : { anchor, focus };
    return focus;
  }

  selectAll(): void {
    this.selectTo({ line: Infinity, place: Infinity }, { line: 0, place: -1 });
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
      this.range.value = undefined;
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
      this.range.value = undefined;
      const { line, place } = this.cursor.peek();
      this.cursor.value = { line, place: Math.min(place, this.columns.peek().length - 1) };
      this.window.refresh();
    });
  }

  resize(column: number, width: number): void {
    this.widths.value = { ...this.widths.peek(), [column]: Math.max(LEAST_WIDTH, width) };
    this.window.refresh();
  }

  private within({ line, place }: Cursor): Cursor {
    const below = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));
    return {
      line: below(line, this.scroll.lineCount.peek()),
      place: below(place, this.columns.peek().length),
    };
  }
}
