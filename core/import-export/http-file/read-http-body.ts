import { operationFor } from '../../graphql/operation-names';
import { toBase64 } from '../../http/base64';
import { outsideVariables } from '../../http/fill-text';
import { findHeader } from '../../http/find-header';
import type { Body, Field, Part, RequestDraft } from '../../http/request';
import { baseName, missingBody, missingPart } from '../reading/missing-file';
import type { Notes } from '../reading/notes';
import { bodyFromText, FORM_TYPE, withoutHeader } from '../reading/recorded-request';
import { commentIn } from './split-http-file';

const FILE_LINE = /^<(?:@\w*)?\s+(\S.*)$/;

const fileIn = (line = ''): string | undefined => FILE_LINE.exec(line.trimEnd())?.[1];

function readPart(lines: readonly string[], notes: Notes): Part | undefined {
  const blank = lines.findIndex((line) => !line.trim());
  const head = blank < 0 ? lines : lines.slice(0, blank);
  const content = blank < 0 ? [] : lines.slice(blank + 1);
  const headerOf = (name: RegExp): string =>
    head
      .find((line) => name.test(line))
      ?.replace(name, '')
      .trim() ?? '';
  const setting = (name: string): string | undefined => {
    const found = new RegExp(`;\\s*${name}=(?:"([^"]*)"|([^;]*))`, 'i').exec(
      headerOf(/^content-disposition:/i),
    );
    return found?.[1] ?? found?.[2];
  };
  const [name, fileName, type] = [setting('name'), setting('filename'), headerOf(/^content-type:/i)];
  if (name === undefined) return undefined;
  if (head.some((line) => !/^content-(?:disposition|type):/i.test(line)))
    notes.add(`The part "${name}" keeps only its name, file name and type.`);
  const path = content.map((line) => fileIn(line)).find(Boolean);
  if (path) {
    const file = { fileName: fileName ?? baseName(path), type, base64: '' };
    return { ...missingPart(name, path, type, notes), file };
  }
  const value = content.join('\r\n');
  if (fileName === undefined) return { name, value, enabled: true, ...(type && { type }) };
  return {
    name,
    value: '',
    enabled: true,
    file: { fileName, type, base64: toBase64(new TextEncoder().encode(value)) },
  };
}

function readParts(lines: readonly string[], type: string, notes: Notes): Part[] | undefined {
  const boundary = /^multipart\/form-data\s*;.*?boundary="?([^";]+)/i.exec(type)?.[1]?.trim();
  if (!boundary || lines[0]?.trim() !== `--${boundary}`) return undefined;
  const sections: string[][] = [];
  for (const line of lines) {
    // JetBrains' own examples end each part with the closing boundary.
    if ([`--${boundary}`, `--${boundary}--`].includes(line.trim())) sections.push([]);
    else sections.at(-1)?.push(line);
  }
  const parts = sections
    .filter((section) => section.join('').trim())
    .map((section) => readPart(section, notes));
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

/** The variables are the JSON object that follows the query after a blank line. */
function readGraphql(text: string): Body {
  const start = [...text.matchAll(/\n[ \t]*\n(?=\{\s*["}])/g)].at(-1)?.index ?? text.length;
  const query = text.slice(0, start).trimEnd();
  const operationName = operationFor(query);
  const variables = text.slice(start).trim();
  return { kind: 'graphql', query, variables, ...(operationName && { operationName }) };
}

/** A form may have a line for each field, and JetBrains' client lets spaces stand around `=` and `&`. */
function joinForm(lines: readonly string[]): string {
  const joined = lines.map((line) => line.trim()).join('\n');
  const fields = joined.split('&').map((field) => field.trim().replace(/^([^=\s]+) += */, '$1='));
  return outsideVariables(fields.join('&'), (text) =>
    text.toWellFormed().replace(/[^!-~]+/g, encodeURIComponent),
  );
}

export function readHttpBody(
  written: readonly string[],
  headers: Field[],
  isGraphql: boolean,
  notes: Notes,
): Pick<RequestDraft, 'body' | 'headers'> {
  const lines = isGraphql ? written : written.filter((line) => commentIn(line) === undefined);
  if (lines.length < written.length)
    notes.add('Lines of a body that start with # or // are comments, and were left out.');
  if (!lines.join('').trim()) return { body: { kind: 'none' }, headers };
  const type =
    findHeader(
      headers.filter(({ enabled }) => enabled),
      'content-type',
    ) ?? '';
  const parts = readParts(lines, type, notes);
  if (parts) return { body: { kind: 'multipart', parts }, headers: withoutHeader(headers, 'content-type') };
  const [path, ...others] = lines.flatMap((line) => fileIn(line) ?? []);
  if (path && !isGraphql && lines.filter((line) => line.trim()).length === 1)
    return { body: missingBody(path, notes), headers };
  if (path)
    notes.add(
      `The body names the file "${[path, ...others].join('", "')}". Paste its text in place of that line.`,
    );
  if (isGraphql) return { body: readGraphql(lines.join('\n')), headers };
  if (/^multipart\//i.test(type))
    return { body: { kind: 'text', text: `${lines.join('\r\n')}\r\n` }, headers };
  if (type.toLowerCase().startsWith(FORM_TYPE) && !/^\s*(?:\{(?!\{)|\[)/.test(lines[0] ?? ''))
    return { body: { kind: 'form', text: joinForm(lines), disabled: [] }, headers };
  const text = lines.join('\n');
  if (/nd-?json/i.test(type)) return { body: { kind: 'text', text: `${text}\n` }, headers };
  return bodyFromText(text, headers, notes);
}
