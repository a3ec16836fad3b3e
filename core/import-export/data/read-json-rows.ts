import { parseJsonText } from '../reading/read-json-file';
import { numberIfExact } from '../reading/number-if-exact';
import type { DataTable } from './data-table';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

const isRow = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A list of objects, one object, or an object on each line. */
export function readJsonRows(text: string): DataTable {
  const lines = text.trim().split(/[\r\n]+/);
  const isLines = lines.length > 1 && lines.every((line) => /^\s*\{.*\}\s*$/.test(line));
  const list = isLines ? `[${lines.join(',\n')}]` : text;
  const exact = list.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') || typeof numberIfExact(token) === 'number' ? token : `"${token}"`,
  );
  const rows = [parseJsonText(list, exact)].flat();
  if (rows.every(isRow)) return { columns: [...new Set(rows.flatMap(Object.keys))], rows, notes: [] };
  const at = rows.findIndex((row) => !isRow(row));
  throw new Error(`$[${at}] should be an object with a member for each variable, such as {"id": 1}.`);
}
