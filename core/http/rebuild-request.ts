import { decodeUtf8 } from '../bytes';
import { toBase64 } from './base64';
import { findHeader } from './find-header';
import { createRequest, type Body, type Header, type RequestDraft } from './request';
import { usesVariables } from './variables';

/** A request's body as the browser reports it: a form as its fields, anything else as bytes. */
export interface ReportedBody {
  fields?: [name: string, value: string][];
  bytes?: Uint8Array;
  /** Some of it was a file, not text, or too large to keep. */
  incomplete?: boolean;
}

export interface RebuiltBody {
  body: Body;
  caveat?: string;
}

const REBUILT =
  'The browser reports only the fields of a form, so this body was rebuilt: their order and encoding may differ from the original.';
const FILES_MISSING = 'A file shows only its name: choose it again to send it.';
export const BODY_MISSING =
  'The original request had a body that the browser did not report, or that was too large to keep. Enter it again to send it.';

export const NOT_RECORDED =
  'The browser has no record of the request that produced this page, so this is a plain GET of its URL.';

/** The browser works these out anew for each request. */
const COMPUTED_HEADERS =
  /^(cookie|content-length|host|connection|if-none-match|if-modified-since|(sec-)?purpose)$/i;

function bodyOfBytes(bytes: Uint8Array, type: string): Body {
  const text = decodeUtf8(bytes);
  if (text === undefined) return { kind: 'file', file: { fileName: 'body', type, base64: toBase64(bytes) } };
  if (/x-www-form-urlencoded/i.test(type)) return { kind: 'form', text, disabled: [] };
  return { kind: /json/i.test(type) || /^\s*[{[]/.test(text) ? 'json' : 'text', text };
}

export function rebuildBody(
  { fields, bytes, incomplete }: ReportedBody,
  headers: readonly Header[],
): RebuiltBody {
  const type = findHeader(headers, 'content-type') ?? '';
  if (incomplete) return { body: { kind: 'none' }, caveat: BODY_MISSING };
  if (fields && /^multipart/i.test(type)) {
    const parts = fields.map(([name, value]) => ({ name, value, enabled: true }));
    return { body: { kind: 'multipart', parts }, caveat: `${REBUILT} ${FILES_MISSING}` };
  }
  if (fields)
    return {
      body: { kind: 'form', text: new URLSearchParams(fields).toString(), disabled: [] },
      caveat: REBUILT,
    };
  return { body: bytes?.length ? bodyOfBytes(bytes, type) : { kind: 'none' } };
}

/** The draft that sends a recorded request again. */
export function rebuildRequest(
  method: string,
  url: string,
  sent: readonly Header[],
  body: Body,
): RequestDraft {
  const headers = sent
    .filter(({ name }) => !COMPUTED_HEADERS.test(name))
    .map((header) => ({ ...header, enabled: true }));
  const request = createRequest({ method, url, headers, body });
  // A site chose this text, so a `{{token}}` in it must not draw on the user's secrets.
  return usesVariables(request) ? { ...request, literalBraces: true } : request;
}
