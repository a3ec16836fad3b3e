import { toBase64 } from '../../http/base64';
import { splitUrl, withQuery } from '../../http/encoded-pairs';
import { findHeader } from '../../http/find-header';
import type { Body, Field, Header, RequestDraft } from '../../http/request';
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

export function fileBody(bytes: Uint8Array, fileName = 'body'): Body {
  return { kind: 'file', file: { fileName, type: '', base64: toBase64(bytes) } };
}

export function appendQuery(url: string, added: string): string {
  return added ? withQuery(url, [splitUrl(url).query, added].filter(Boolean).join('&')) : url;
}
