import type { Path } from '../json/path';
import type { NodeId } from '../json/tag';
import type { Printed } from '../print/print-limits';
import type { SearchProgress, SearchQuery } from '../search/search-query';
import type { Sort } from '../table/table-model';
import type { CsvOptions } from '../table/write-csv';
import type { Cell, TableOutline } from '../table/table-outline';
import type { Channel } from './channel';

export interface TableChoice {
  node: NodeId;
  path: Path;
  itemCount: number;
}

export interface TableRow {
  node: NodeId;
  /** The item's position in its array, or its key. */
  label: string;
  isLabelMatch?: boolean;
  cells: (Cell | null)[];
}

export interface CellPlace {
  row: number;
  column: number;
}

/** All but the first two are about the table last opened. */
export interface TableCalls {
  /** The best choice comes first. */
  choices(selected: NodeId): TableChoice[];
  open(node: NodeId): TableOutline;
  rows(
    first: number,
    count: number,
    columns: number[],
  ): { rows: TableRow[]; rowCount: number; matchingHeaders: number[] };
  /** The cell's node, or the item's where the cell is empty. */
  nodeAt(place: CellPlace): NodeId;
  /** Where a node is shown, if it is. The column is -1 for a node that is in no single cell. */
  placeOf(node: NodeId): CellPlace | null;
  sort(sort: Sort | null): void;
  csv(options: CsvOptions): { csv: Blob; fragileCells: number };
  print(columns: number[]): Printed<string[]>;
  /** Replaces the last search; `null` ends it. A match is a row's key, or a header or cell of these columns. */
  search(query: SearchQuery | null, columns: number[]): void;
  advance(): SearchProgress;
  /** How many matches come before a row. Those in headers count as part of the first row. */
  countBefore(row: number): number;
  /** A header's row is -1. */
  placeOfMatch(position: number): CellPlace | null;
  filter(isOn: boolean): void;
}
export const tableChannel: Channel<TableCalls> = { name: 'table' };
