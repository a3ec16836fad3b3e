import { pathOf } from '../../../core/json/path';
import { Kind } from '../../../core/json/tag';
import type { TableCalls, TableRow } from '../../../core/messages/table';
import type { Cell } from '../../../core/table/table-outline';
import { countBelow } from '../../../core/count-below';
import { takeForPrint } from '../../../core/print/print-limits';
import { tableRows } from '../../../core/print/print-rows';
import { DocumentSearch } from '../../../core/search/document-search';
import { literalFinder } from '../../../core/search/find-matches';
import { patternOf } from '../../../core/search/search-query';
import { describeCell, outlineOf, rowLabel } from '../../../core/table/describe-table';
import { findArrays } from '../../../core/table/find-arrays';
import { LABELS, TableModel, type CellMatches } from '../../../core/table/table-model';
import { writeCsv } from '../../../core/table/write-csv';
import { describeString } from '../../../core/tree/describe-value';
import type { Feature } from '../engine/call-context';
import type { HostedDocument } from '../engine/hosted-document';
import { regexFinder } from '../engine/regex-finder';
import { modelOf } from '../engine/tree-state';

const ADVANCE_MS = 25;

interface TableSearch {
  inDocument: DocumentSearch;
  columns: number[];
  end: AbortController;
  /** Known once all of the document is searched. */
  cells?: CellMatches;
}

const tables = new WeakMap<HostedDocument, TableModel>();
const searches = new WeakMap<HostedDocument, TableSearch>();

function tableOf(document: HostedDocument): TableModel {
  const table = tables.get(document);
  if (!table) throw new Error('No table is open.');
  return table;
}

function endSearch(document: HostedDocument): void {
  searches.get(document)?.end.abort();
  searches.delete(document);
}

function describeRow(table: TableModel, row: number, columns: number[], search?: TableSearch): TableRow {
  const position = table.positionAt(row);
  const node = table.items[position]!;
  const nodes = table.columns.cellsOf(node);
  const { rows = [], columns: found = new Int32Array() } = search?.cells ?? {};
  const place = table.kept?.[row] ?? row;
  const matching = found.subarray(countBelow(rows, place), countBelow(rows, place + 1));
  const cells = columns.map((column): Cell | null => {
    const cell = nodes[column] ?? -1;
    if (cell < 0) return null;
    const isMatch = matching.includes(column);
    const marked = isMatch ? search?.inDocument.mark(cell, 'value') : undefined;
    const described = describeCell(table.index, cell, marked);
    const isCut = described.kind === Kind.String && described.fullBytes;
    return {
      ...described,
      isMatch,
      wholeUrl: isCut ? describeString(table.index, cell)?.wholeUrl : undefined,
    };
  });
  return { node, label: rowLabel(table, position), isLabelMatch: matching.includes(LABELS), cells };
}

const feature: Feature<TableCalls> = {
  choices: ({ document: { index } }, selected) =>
    findArrays(index, selected).map((node) => ({
      node,
      path: pathOf(index, node),
      itemCount: index.childCount(node),
    })),

  async open({ document, run }, node) {
    const table = await run(TableModel.of(document.index, node));
    endSearch(document);
    tables.set(document, table);
    return outlineOf(table);
  },

  rows({ document }, first, count, columns) {
    const table = tableOf(document);
    const length = Math.max(0, Math.min(count, table.rowCount - first));
    const search = searches.get(document);
    const rows = Array.from({ length }, (_, at) => describeRow(table, first + at, columns, search));
    return { rows, rowCount: table.rowCount, matchingHeaders: search?.cells?.headers ?? [] };
  },

  nodeAt({ document }, { row, column }) {
    const table = tableOf(document);
    const item = table.items[table.positionAt(row)];
    return item === undefined ? table.node : Math.max(item, table.columns.cellsOf(item)[column] ?? -1);
  },

  placeOf: ({ document }, node) => tableOf(document).placeOf(node) ?? null,

  async sort({ document, run }, sort) {
    const table = tableOf(document);
    table.order = await run(table.orderBy(sort));
    table.kept = undefined;
    endSearch(document);
  },

  async csv({ document, run }, options) {
    const { csv, fragileCells } = await run(writeCsv(tableOf(document), options));
    return { csv: new Blob([csv.view()], { type: 'text/csv' }), fragileCells };
  },

  print: ({ document }, columns) => takeForPrint(tableRows(tableOf(document), columns)),

  search({ document }, query, columns) {
    endSearch(document);
    if (!query) return;
    // A bad pattern is refused before a worker is started for it.
    patternOf(query);
    const end = new AbortController();
    const { index } = document;
    const finder = query.isRegex ? regexFinder(index, query, end.signal) : literalFinder(index, query);
    searches.set(document, {
      inDocument: new DocumentSearch(modelOf(document), query, finder),
      columns,
      end,
    });
  },

  async advance({ document, run }) {
    const search = searches.get(document);
    if (!search) return { count: 0, isCaughtUp: true };
    const { inDocument, columns } = search;
    const until = performance.now() + ADVANCE_MS;
    while (!inDocument.isCaughtUp && performance.now() < until) await inDocument.step();
    if (!inDocument.isCaughtUp) return { count: 0, isCaughtUp: false };
    search.cells ??= await run(tableOf(document).findCells(inDocument.matches.view(), columns));
    return { count: search.cells.headers.length + search.cells.rows.length, isCaughtUp: true };
  },

  countBefore({ document }, row) {
    const cells = searches.get(document)?.cells;
    return cells && row > 0 ? cells.headers.length + countBelow(cells.rows, row) : 0;
  },

  placeOfMatch({ document }, position) {
    const { headers = [], rows, columns } = searches.get(document)?.cells ?? {};
    if (position < headers.length) return { row: -1, column: headers[position]! };
    const [row, column] = [rows?.[position - headers.length], columns?.[position - headers.length]];
    if (row === undefined || column === undefined) return null;
    const { kept } = tableOf(document);
    return { row: kept ? countBelow(kept, row) : row, column };
  },

  filter({ document }, isOn) {
    const { headers, rows } = (isOn && searches.get(document)?.cells) || {};
    // Where only a header matches, no row is a better match than another.
    const keepsAll = headers?.length && !rows?.length;
    tableOf(document).kept = keepsAll ? undefined : rows?.filter((row, at) => row !== rows[at - 1]);
  },
};
export default feature;
