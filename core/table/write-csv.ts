import { ByteBuffer } from '../json/byte-buffer';
import { Kind, type NodeId } from '../json/tag';
import { jsonText } from '../json/write-json';
import { isDecimal } from '../query/compare-numbers';
import type { Work } from '../work';
import { columnName } from './columns';
import { KEY_COLUMN } from './table-outline';
import type { TableModel } from './table-model';

export interface CsvOptions {
  columns: number[];
  /** A comma for a file, a tab for the clipboard. */
  separator: ',' | '\t';
  /** Marks as text the digits that a spreadsheet would change. */
  guardsDigits: boolean;
  /** Only these rows, of which the header is -1, and a map's keys only if asked for. */
  part?: { firstRow: number; lastRow: number; hasKeys: boolean };
}

const ROWS_A_STEP = 256;
const SPREADSHEET_DIGITS = 15;
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** A semicolon separates cells in much of Europe. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

const quoted = (text: string): string => (NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const asText = (text: string): string => quoted(FORMULA.test(text) ? `'${text}` : text);

/** A spreadsheet drops leading zeros, and rounds to 15 digits. */
function isFragile(text: string): boolean {
  if ((text.length <= SPREADSHEET_DIGITS && !/^0\d/.test(text)) || !isDecimal(text)) return false;
  return (
    /^0\d/.test(text) || text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length > SPREADSHEET_DIGITS
  );
}

/** The rows as shown, as RFC 4180 has it. `fragileCells` counts those whose digits a spreadsheet would change. */
export function* writeCsv(
  table: TableModel,
  { columns, separator, guardsDigits, part }: CsvOptions,
): Work<{ csv: ByteBuffer; fragileCells: number }> {
  const { index, items } = table;
  const csv = new ByteBuffer();
  let fragileCells = 0;
  const write = (node: NodeId): string => {
    if (node < 0 || index.kind(node) === Kind.Null) return '';
    if (index.isContainer(node)) return quoted(jsonText(index, node));
    const text = index.text(node);
    if (isFragile(text)) {
      fragileCells++;
      if (guardsDigits) return `'${text}`;
    }
    return index.kind(node) === Kind.Number && isDecimal(text) ? text : asText(text);
  };
  // An empty line would be skipped by most readers.
  const addLine = (cells: string[]): void => csv.appendText(`${cells.join(separator) || '""'}\r\n`);

  const { firstRow = -1, lastRow = Infinity } = part ?? {};
  const hasKeys = index.kind(table.node) === Kind.Object && (part?.hasKeys ?? true);
  // Without a byte-order mark Excel reads a file in the system's code page.
  if (separator === ',') csv.appendText('\uFEFF');
  const names = columns.map((column) => asText(columnName(table.columns.paths[column]!)));
  if (firstRow < 0) addLine(hasKeys ? [KEY_COLUMN, ...names] : names);
  const cells = new Int32Array(table.columns.paths.length);
  for (let row = Math.max(0, firstRow); row < table.rowCount && row <= lastRow; row++) {
    if (row % ROWS_A_STEP === 0) yield row / table.rowCount;
    const item = items[table.positionAt(row)]!;
    table.columns.cellsOf(item, cells);
    const line = columns.map((column) => write(cells[column]!));
    addLine(hasKeys ? [asText(index.key(item)), ...line] : line);
  }
  return { csv, fragileCells };
}
