import { parseJsonText } from '../reading/read-json-file';
import type { DataTable } from './data-table';
import { readNumber, SpelledNumber } from './spelled-number';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

const isRow = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parseRows(list: string, staysText: (number: string) => boolean): unknown[] {
  const quoted = list.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') || !staysText(token) ? token : `"${token}"`,
  );
  return [parseJsonText(list, quoted)].flat();
}

/** A list of objects, one object, or an object on each line. */
export function readJsonRows(text: string): DataTable {
  const lines = text.trim().split(/[\r\n]+/);
  const isLines = lines.length > 1 && lines.every((line) => /^\s*\{.*\}\s*$/.test(line));
  const list = isLines ? `[${lines.join(',\n')}]` : text;
  const rows = parseRows(list, (number) => typeof readNumber(number) === 'string');
  if (rows.every(isRow)) {
    const texts = parseRows(list, () => true) as Record<string, string>[];
    for (const [at, row] of rows.entries())
      for (const [name, value] of Object.entries(row)) {
        const text = texts[at]?.[name] ?? '';
        if (typeof value === 'number' && String(value) !== text) row[name] = new SpelledNumber(text);
      }
    return { columns: [...new Set(rows.flatMap(Object.keys))], rows, notes: [] };
  }
  const at = rows.findIndex((row) => !isRow(row));
  throw new Error(`$[${at}] should be an object with a member for each variable, such as {"id": 1}.`);
}
