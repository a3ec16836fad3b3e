import { concatenate } from '../bytes';
import { fromBase64, toByteString } from './base64';
import type { Body, Part } from './request';

export interface EncodedBody {
  bytes: Uint8Array<ArrayBuffer>;
  contentType: string;
}

const BINARY_TYPE = 'application/octet-stream';
const TEXT_TYPES = {
  text: 'text/plain',
  xml: 'application/xml',
  html: 'text/html',
  javascript: 'application/javascript',
};

const utf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

/** The `Content-Type` that a body gets when none is typed. Multipart adds its boundary to this. */
export function defaultContentType(body: Body): string | undefined {
  switch (body.kind) {
    case 'none':
      return undefined;
    case 'json':
    case 'graphql':
      return 'application/json';
    case 'text':
      return body.language ? TEXT_TYPES[body.language] : 'text/plain; charset=utf-8';
    case 'form':
      return 'application/x-www-form-urlencoded';
    case 'multipart':
      return 'multipart/form-data';
    case 'file':
      return body.file?.type || BINARY_TYPE;
  }
}

/** The variables are spliced in as text, so their numbers keep every digit. */
export function graphqlText({
  query,
  variables,
  operationName,
}: {
  query: string;
  variables: string;
  operationName?: string;
}): string {
  const operation = operationName ? `,"operationName":${JSON.stringify(operationName)}` : '';
  return `{"query":${JSON.stringify(query)}${operation}${variables.trim() && `,"variables":${variables.trim()}`}}`;
}

function encodePart({ name, value, file, type, missingFile }: Part): Uint8Array {
  // The escapes that browsers use in forms: a name cannot end its quotes or its line.
  const escape = (text: string): string => text.replace(/["\r\n]/g, encodeURIComponent);
  const disposition = `Content-Disposition: form-data; name="${escape(name)}"`;
  const typeLine = (given = ''): string => given && `Content-Type: ${given}\r\n`;
  const oneLine = (text = ''): string => text.replace(/[\r\n]/g, '');
  if (!file) return utf8(`${disposition}\r\n${typeLine(oneLine(type))}\r\n${value}`);
  // Postman gives no type to a file field that was left empty.
  const usual = missingFile && !file.fileName ? '' : BINARY_TYPE;
  const head = `${disposition}; filename="${escape(file.fileName)}"\r\n${typeLine(oneLine(file.type) || usual)}\r\n`;
  return concatenate([utf8(head), fromBase64(file.base64)]);
}

/** Not random, so that one request always gives the same bytes. */
function unusedBoundary(parts: readonly Uint8Array[]): string {
  const contents = parts.map(toByteString);
  for (let count = 0; ; count++) {
    const boundary = `VerbatimFormBoundary${count}`;
    if (!contents.some((content) => content.includes(boundary))) return boundary;
  }
}

function encodeMultipart(rows: readonly Part[], type: string): EncodedBody {
  const parts = rows.filter((row) => row.enabled && (row.name || row.value || row.file)).map(encodePart);
  const typed = /;\s*boundary="?([^";]+)/i.exec(type)?.[1];
  const boundary = typed ?? unusedBoundary(parts);
  const pieces = parts.flatMap((part) => [utf8(`--${boundary}\r\n`), part, utf8('\r\n')]);
  return {
    bytes: concatenate([...pieces, utf8(`--${boundary}--\r\n`)]),
    contentType: typed ? type : `${type}; boundary=${boundary}`,
  };
}

/** A body's bytes and the type they go out with. A typed `Content-Type` wins. */
export function encodeBody(body: Body, typedContentType?: string): EncodedBody | undefined {
  const contentType = typedContentType ?? defaultContentType(body) ?? '';
  switch (body.kind) {
    case 'none':
      return undefined;
    case 'multipart':
      return encodeMultipart(body.parts, contentType);
    case 'file':
      return { bytes: fromBase64(body.file?.base64 ?? ''), contentType };
    case 'graphql':
      return { bytes: utf8(graphqlText(body)), contentType };
    default:
      return { bytes: utf8(body.text), contentType };
  }
}
