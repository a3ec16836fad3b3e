import { decodeComponent } from './encoded-pairs';
import type { Field } from './request';

/** How a table's rows read as text, one to a line. */
export interface FieldSyntax {
  write(row: Field): string;
  read(line: string): Pick<Field, 'name' | 'value'>;
}

const OFF = '// ';

function cutAt(line: string, at: number): [string, string] {
  return at < 0 ? [line, ''] : [line.slice(0, at), line.slice(at + 1)];
}

export const HEADER_SYNTAX: FieldSyntax = {
  write: ({ name, value }) => `${name}: ${value}`,
  read(line) {
    const [name, value] = cutAt(line, line.indexOf(':', 1));
    return { name: name.trim(), value: value.trim() };
  },
};

const escapeValue = (text: string): string => text.replace(/[\r\n]|%(?=[\da-f]{2})/gi, encodeURIComponent);
const unescape = (text: string): string => decodeComponent(text.replaceAll('+', '%2B'));

/** Decoded text, with percent escapes only for what a line cannot hold. */
export const PAIR_SYNTAX: FieldSyntax = {
  write: ({ name, value }) =>
    `${escapeValue(name).replace(/=|^[/ ]/g, encodeURIComponent)}=${escapeValue(value)}`,
  read(line) {
    const [name, value] = cutAt(line, line.indexOf('='));
    return { name: unescape(name), value: unescape(value) };
  },
};

export function fieldsToText(rows: readonly Field[], syntax: FieldSyntax): string {
  return rows.map((row) => (row.enabled ? '' : OFF) + syntax.write(row)).join('\n');
}

export function textToFields(text: string, syntax: FieldSyntax): Field[] {
  return text
    .split(/\r?\n/)
    .filter((line) => line.trim())
    .map((line) => ({ ...syntax.read(line.replace(/^\/\/ ?/, '')), enabled: !line.startsWith('//') }));
}
