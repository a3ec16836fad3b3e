import { encodeForm } from '../../http/encoded-pairs';
import { findHeader } from '../../http/find-header';
import { createRequest, type Field, type RequestDraft } from '../../http/request';
import { usesVariables } from '../../http/variables';
import type { Path } from '../../json/path';
import { formatPath } from '../../json/path-syntax';
import { HIDDEN } from '../../saved/redact';
import { missingPart } from '../reading/missing-file';
import type { Notes } from '../reading/notes';
import { readBase64 } from '../reading/read-base64';
import { bodyFromText, fileBody, headerRows, withoutHeader } from '../reading/recorded-request';
import type { HarPostData, HarRequest } from './har-schema';

/** A WebSocket's handshake and a body's framing, which a browser makes anew and refuses to be given. */
const CONNECTION_HEADERS =
  /^(?:connection|upgrade|transfer-encoding|sec-websocket-(?:key|version|extensions))$/i;
/** Some proxies list the request line among the headers, under no name or under its own first words. */
const NO_HEADER = /^\s*$|^[A-Z]+ \S/;

export function readHarRequest(source: HarRequest, path: Path, notes: Notes): RequestDraft {
  const { method, url, postData, bodySize } = source;
  const headers = headerRows(source.headers, url)
    .filter(({ name }) => !CONNECTION_HEADERS.test(name) && !NO_HEADER.test(name))
    .map((row) => ({ ...row, enabled: !row.value.includes(HIDDEN) }));
  if (headers.some(({ enabled }) => !enabled))
    notes.add('Headers whose values the file hides are switched off.');
  const payload = postData && readPayload(postData, headers, [...path, 'postData'], notes);
  if (!payload && bodySize > 0) notes.add('The file does not hold the body of the request.');
  const request = createRequest({ method, url, headers, ...payload });
  // A site chose this text, so a `{{token}}` in it must not draw on the user's secrets.
  return !source._variables && usesVariables(request) ? { ...request, literalBraces: true } : request;
}

function readPayload(
  postData: HarPostData,
  given: Field[],
  path: Path,
  notes: Notes,
): Partial<RequestDraft> | undefined {
  const { mimeType, text, params } = postData;
  const isTyped = !mimeType || findHeader(given, 'content-type') !== undefined;
  const headers = isTyped ? given : [...given, { name: 'Content-Type', value: mimeType, enabled: true }];
  if (text && (postData.encoding || postData._encoding) === 'base64') {
    return { headers, body: fileBody(readBase64(text, formatPath([...path, 'text'], 'jsonpath'))) };
  }
  if (text) return bodyFromText(text, headers, notes);
  if (params.length === 0) return undefined;
  notes.add('The file holds only the fields of a form, so its encoding may differ from the original.');
  if (!/^multipart/i.test(mimeType))
    return { headers, body: { kind: 'form', text: encodeForm(params), disabled: [] } };
  const parts = params.map(({ name, value, fileName, contentType }) =>
    fileName ? missingPart(name, fileName, contentType, notes) : { name, value, enabled: true },
  );
  return { headers: withoutHeader(headers, 'content-type'), body: { kind: 'multipart', parts } };
}
