import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { plural } from '../../format-quantity';
import { excerpt } from '../reading/notes';
import type { DataTable } from './data-table';
import { readNumber } from './spelled-number';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLED_ROWS = 30;
/** Excel names its delimiter so, on a line before the table. */
const NAMED_DELIMITER = /^[\r\n]*"?sep=(.)"?[^\w\r\n]*(?=[\r\n])/i;
/** How a spreadsheet saves a long number that it has rounded. */
const ROUNDED = /^\d[.,]\d+E\+(?:1[1-9]|[2-9]\d)$/;

type Cell = ReturnType<typeof readNumber>;
interface Line {
  number: number;
  cells: Cell[];
  /** With the empty cells at its end. */
  width: number;
}

/** The lines that hold something, without the empty cells at their ends. */
function split(text: string, delimiter: string, limit?: number): Line[] {
  const lines: Line[] = [];
  parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    to: limit,
    cast: (value, { quoting }) => (quoting ? value : readNumber(value)),
    on_record(record: Cell[], { lines: number }) {
      const cells = record.slice(0, record.findLastIndex((cell) => cell !== '') + 1);
      if (cells.length > 0) lines.push({ number, cells, width: record.length });
      return [];
    },
  });
  return lines;
}

/** A title above the table has one cell, and is told from a header by the wider lines that all follow it. */
function headerPosition(lines: readonly Line[]): number {
  // A plain name right above a value heads a single column, whatever marks the values hold.
  if (/^[\w.-]+$/.test(String(lines[0]?.cells[0])) && lines[1]?.number === (lines[0]?.number ?? 0) + 1)
    return 0;
  const at = lines.findIndex(({ cells }) => cells.length > 1);
  const [header, first] = [lines[at]?.cells, lines[at + 1]?.cells];
  const isHeader = header?.every((cell) => typeof cell === 'string') && first && first.length > 1;
  return isHeader ? at : 0;
}

/** The one that cuts the header, and under which the fewest lines are wider than the header. */
function findDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    try {
      const lines = split(text, delimiter, SAMPLED_ROWS);
      const table = lines.slice(headerPosition(lines));
      const width = table[0]?.cells.length ?? 0;
      return width > 1 ? table.filter(({ cells }) => cells.length <= width).length * SAMPLED_ROWS + width : 0;
    } catch {
      return 0;
    }
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

function readLines(text: string): Line[] {
  const named = NAMED_DELIMITER.exec(text);
  const table = text.slice(named?.[0].length ?? 0);
  try {
    return split(table, named?.[1] ?? findDelimiter(table));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Error(`The file is not valid CSV. ${error.message}.`, { cause: error });
  }
}

/** The first line, if it has only text, and some of it above a column of numbers. */
function findUnits([first, ...rest]: readonly Line[]): Line | undefined {
  const isText = (cell: Cell | undefined): boolean => typeof cell !== 'object' && typeof cell !== 'number';
  const headsNumbers = (cell: Cell, at: number): boolean =>
    cell !== '' && rest.every(({ cells }) => !isText(cells[at]));
  return rest.length > 1 && first?.cells.every(isText) && first.cells.some(headsNumbers) ? first : undefined;
}

function findDoubts(columns: readonly string[], lines: readonly Line[]): string[] {
  const repeated = columns.find((name, at) => name && columns.indexOf(name) < at);
  const unnamed = lines.find(({ cells }) => cells.some((cell, at) => cell !== '' && !columns[at]));
  const short = lines.find(({ width }) => width < columns.length);
  const rounded = lines.flatMap(({ cells }) => cells).find((cell) => ROUNDED.test(String(cell)));
  const again = lines.find(({ cells }) => cells.join() === columns.join());
  const units = findUnits(lines);
  const total = lines.findLast(({ cells }) =>
    cells.some((cell) => /^(grand )?totals?:?$|^sum$/i.test(String(cell))),
  );
  return [
    repeated && `Two columns are named "${repeated}". The later one is used.`,
    unnamed && `Values with no column name above them are left out, first on line ${unnamed.number}.`,
    short && `Line ${short.number} ends early, so "${columns.at(-1)}" gets no value from it.`,
    rounded &&
      `${String(rounded)} looks like a long number that a spreadsheet rounded. Format its column as text.`,
    units && `Line ${units.number} looks like a row of units, and is run like any other.`,
    total && `Line ${total.number} looks like a row of totals, and is run like any other.`,
    again && `Line ${again.number} repeats the header, and is run like any other.`,
  ].filter((doubt) => typeof doubt === 'string');
}

/** The first line of the table names the variables. A value in quotes is always text. */
export function readCsvRows(text: string): DataTable {
  const all = readLines(text);
  const start = headerPosition(all);
  const [header, ...lines] = all.slice(start);
  const names = header?.cells.map((cell) => String(cell).trim()) ?? [];
  const rows = lines.map(({ cells, width }) =>
    Object.fromEntries(names.slice(0, width).flatMap((name, at) => (name ? [[name, cells[at] ?? '']] : []))),
  );
  const notes = findDoubts(names, lines);
  if (start > 0)
    notes.unshift(
      `Skipped ${plural(start, 'line')} above the header: "${excerpt(String(all[0]?.cells[0]))}".`,
    );
  return { columns: [...new Set(names.filter(Boolean))], rows, notes };
}
