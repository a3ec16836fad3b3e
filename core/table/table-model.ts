import type { JsonIndex } from '../json/json-index';
import type { NodeId } from '../json/tag';
import { countBelow } from '../count-below';
import { findSpot, MatchList, spotOf } from '../search/match-list';
import type { Work } from '../work';
import { Columns } from './columns';
import { sortCells } from './sort-cells';

const ROWS_A_STEP = 1024;

export interface Sort {
  column: number;
  isDescending: boolean;
}

/** Stands for the rows' labels where a column is asked for. */
export const LABELS = -1;

/** What a search found, in the order shown. */
export interface CellMatches {
  /** The columns whose key matches. */
  headers: number[];
  /** With `columns`, the cells. Places in `order`. */
  rows: Uint32Array;
  columns: Int32Array;
}

/** The children of one array or object as rows. */
export class TableModel {
  /** Each row's position in `items`. */
  order: Uint32Array;
  /** The places in `order` that a filter keeps. */
  kept: Uint32Array | undefined;

  private constructor(
    readonly index: JsonIndex,
    readonly node: NodeId,
    readonly items: Uint32Array,
    readonly columns: Columns,
  ) {
    this.order = items.map((_, at) => at);
  }

  static *of(index: JsonIndex, node: NodeId): Work<TableModel> {
    const items = new Uint32Array(index.childCount(node));
    for (let at = 0, item = index.firstChild(node); item >= 0; item = index.nextSibling(item)) {
      items[at++] = item;
      if (at % (64 * ROWS_A_STEP) === 0) yield;
    }
    const columns = new Columns(index);
    yield* columns.survey(items);
    return new TableModel(index, node, items, columns);
  }

  get rowCount(): number {
    return (this.kept ?? this.order).length;
  }

  /** The position in the array of a row as shown. */
  positionAt(row: number): number {
    return this.order[this.kept ? this.kept[row]! : row]!;
  }

  /** The row as shown that holds a node, and the column of the cell that does, or -1. */
  placeOf(node: NodeId): { row: number; column: number } | undefined {
    const holds = (outer: NodeId): boolean => outer >= 0 && outer <= node && node < this.index.after(outer);
    const position = countBelow(this.items, node + 1) - 1;
    const item = this.items[position] ?? -1;
    if (!holds(item)) return undefined;
    const place = this.order.indexOf(position);
    const row = this.kept ? this.kept.indexOf(place) : place;
    return row < 0 ? undefined : { row, column: this.columns.cellsOf(item).findIndex(holds) };
  }

  /** The order for a sort; `null` is the document's own. */
  *orderBy(sort: Sort | null): Work<Uint32Array> {
    const { items, columns } = this;
    if (!sort) return items.map((_, at) => at);
    const column = new Int32Array(items.length);
    for (let at = 0; at < items.length; at++) {
      if (at % ROWS_A_STEP === 0) yield;
      column[at] = columns.cellOf(items[at]!, sort.column);
    }
    return yield* sortCells(this.index, column, sort.isDescending);
  }

  /** Which cells of these columns hold any of a search's spots. A cell's own key counts once, for its header. */
  *findCells(spots: Uint32Array, shown: number[]): Work<CellMatches> {
    const { index, items, order } = this;
    const holdsSpot = (node: NodeId): boolean =>
      (spots[countBelow(spots, spotOf(node, 'value'))] ?? Infinity) < spotOf(index.after(node), 'key');
    const keyMatches = (node: NodeId): boolean => findSpot(spots, spotOf(node, 'key')) >= 0;
    const headers = new Set<number>();
    const [rows, columns] = [new MatchList(), new MatchList()];
    const add = (row: number, column: number): void => {
      rows.add(row);
      columns.add(column);
    };
    const cells = new Int32Array(this.columns.paths.length);
    for (let row = 0; row < order.length; row++) {
      if (row % ROWS_A_STEP === 0) yield row / order.length;
      const item = items[order[row]!]!;
      if (keyMatches(item)) add(row, LABELS);
      if (!holdsSpot(item)) continue;
      this.columns.cellsOf(item, cells);
      for (const column of shown) {
        const cell = cells[column]!;
        if (cell > item && keyMatches(cell)) headers.add(column);
        if (cell >= 0 && holdsSpot(cell)) add(row, column);
      }
    }
    return {
      headers: shown.filter((column) => headers.has(column)),
      rows: rows.view(),
      columns: new Int32Array(columns.view()),
    };
  }
}
