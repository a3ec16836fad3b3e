import { findHeader } from '../http/find-header';
import type { Body, Field, Header, RequestDraft } from '../http/request';
import type { Notes } from './notes';
import { readMultipart } from './read-multipart';

export const FORM_TYPE = 'application/x-www-form-urlencoded';

export function withoutHeader<Row extends Header>(headers: readonly Row[], name: string): Row[] {
  return headers.filter((header) => header.name.toLowerCase() !== name);
}

/** Leaves out the headers that follow from the URL and the body, which would go stale at the first edit. */
export function headerRows(headers: readonly Header[], url: string): Field[] {
  const host = URL.parse(url)?.host;
  const isDerived = ({ name, value }: Header): boolean =>
    name.startsWith(':') || /^content-length$/i.test(name) || (/^host$/i.test(name) && value === host);
  return headers
    .filter((header) => !isDerived(header))
    .map(({ name, value }) => ({ name, value, enabled: true }));
}

/** Chooses the editor for a body that is known by its text and its Content-Type. The text does not change. */
export function bodyFromText(
  text: string,
  headers: Field[],
  notes: Notes,
): Pick<RequestDraft, 'body' | 'headers'> {
  const type = findHeader(headers, 'content-type') ?? '';
  const parts = readMultipart(text, type, notes);
  // The parts are sent with a boundary of their own, which the old header would contradict.
  if (parts) return { body: { kind: 'multipart', parts }, headers: withoutHeader(headers, 'content-type') };
  return { body: plainBody(text, type.toLowerCase()), headers };
}

function plainBody(text: string, type: string): Body {
  if (type.includes('json') || /^\s*(?:\{(?!\{)|\[)/.test(text)) return { kind: 'json', text };
  return type.startsWith(FORM_TYPE) ? { kind: 'form', text, disabled: [] } : { kind: 'text', text };
}

/** Adds an encoded query to a URL, before any fragment. */
export function appendQuery(url: string, query: string): string {
  if (!query) return url;
  const [, start = '', fragment = ''] = /^([^#]*)([^]*)$/.exec(url) ?? [];
  const joiner = /[?&]$/.test(start) ? '' : start.includes('?') ? '&' : '?';
  return start + joiner + query + fragment;
}

/** Percent-encodes all but unreserved characters and `{{variables}}`. */
export function encodeComponent(text: string): string {
  return text
    .toWellFormed()
    .replace(
      /(\{\{[^{}]+\}\})|[^\w.~-]/gu,
      (character, variable?: string) =>
        variable ?? Array.from(new TextEncoder().encode(character), percentEncode).join(''),
    );
}

function percentEncode(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

export function encodeForm(fields: readonly Header[]): string {
  return fields.map(({ name, value }) => `${encodeComponent(name)}=${encodeComponent(value)}`).join('&');
}
