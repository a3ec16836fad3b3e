import type { AnyNode } from 'acorn';
import { decodeUtf8 } from '../../bytes';
import { encodeForm } from '../../http/encoded-pairs';
import { findHeader } from '../../http/find-header';
import { createRequest, type Field, type Header, type Part, type RequestDraft } from '../../http/request';
import { missingBody, missingPart } from '../reading/missing-file';
import type { Notes } from '../reading/notes';
import { readBase64 } from '../reading/read-base64';
import { bodyFromText, fileBody, FORM_TYPE, headerRows } from '../reading/recorded-request';
import { parseScript } from './script';
import { ScriptValues } from './script-values';

/** Options that are read, or that only govern what a page may do with the response. */
const KNOWN_OPTIONS =
  /^(?:method|headers|body|credentials|redirect|referrer|referrerPolicy|mode|cache|priority|keepalive)$/;
/** fetch puts only these methods in capitals. */
const STANDARD_METHOD = /^(?:delete|get|head|options|post|put)$/i;
const BYTE_SOURCES = /^(?:Blob|File|Uint8Array|Buffer|fs)\b/;

/** The request of the first fetch call in a script. */
export function readFetch(source: string, notes: Notes): RequestDraft {
  const script = parseScript(source);
  const values = new ScriptValues(script, notes);
  const [target, init] = script.fetchCalls[0]?.arguments ?? [];
  if (!target) throw new Error('The fetch call has no URL.');
  if (script.fetchCalls.length > 1)
    notes.add(`Only the first of ${script.fetchCalls.length} fetch calls was read.`);

  const options = new Map((init ? values.entries(init) : []).filter(([, value]) => !values.isNothing(value)));
  for (const name of options.keys())
    if (!KNOWN_OPTIONS.test(name)) notes.add(`The option ${name} was left out.`);
  const option = (name: string): string | undefined => {
    const value = options.get(name);
    return value && values.text(value);
  };

  const url = values.text(target);
  if (!/^(?:https?:|\{\{)/i.test(url)) notes.add('The URL is relative to a page. Put its origin in front.');
  const method = option('method') ?? 'GET';
  const typed = headerRows(readPairs(options.get('headers'), values).map(fromBytes), url);
  const headers = withDefault(typed, 'Referer', option('referrer'));
  const body = options.get('body');
  return createRequest({
    url,
    method: STANDARD_METHOD.test(method) ? method.toUpperCase() : method,
    useCookies: option('credentials') !== 'omit',
    followRedirects: (option('redirect') ?? 'follow') === 'follow',
    headers,
    ...(body && readBody(body, headers, values, notes)),
  });
}

function readPairs(node: AnyNode | undefined, values: ScriptValues): Header[] {
  return node ? values.entries(node).map(([name, value]) => ({ name, value: values.text(value) })) : [];
}

/** fetch takes a header's value as bytes, one to a character, and the editor sends its text as UTF-8. */
function fromBytes({ name, value }: Header): Header {
  if (/[\u0100-\uffff]/.test(value)) return { name, value };
  return { name, value: decodeUtf8(Uint8Array.from(value, (byte) => byte.charCodeAt(0))) ?? value };
}

function withDefault(headers: Field[], name: string, value: string | undefined): Field[] {
  return value && findHeader(headers, name) === undefined
    ? [...headers, { name, value, enabled: true }]
    : headers;
}

function readBody(
  node: AnyNode,
  headers: Field[],
  values: ScriptValues,
  notes: Notes,
): Partial<RequestDraft> {
  const { name = '', args } = values.call(node);
  const decoded = name === 'Uint8Array.from' && args[0] ? values.call(args[0]) : undefined;
  if (decoded?.name === 'atob' && decoded.args[0])
    return { body: fileBody(readBase64(values.text(decoded.args[0]), 'The body')) };
  if (BYTE_SOURCES.test(name)) return { body: missingBody(name, notes) };
  if (name === 'FormData') {
    const parts = values.entries(node).map(([field, value]): Part => {
      const { type } = values.resolve(value);
      const isText =
        type === 'Literal' || type === 'TemplateLiteral' || values.call(value).name === 'JSON.stringify';
      return isText
        ? { name: field, value: values.text(value), enabled: true }
        : missingPart(field, field, '', notes);
    });
    return { body: { kind: 'multipart', parts } };
  }
  if (name === 'URLSearchParams') {
    const isEncoded = args[0] && values.resolve(args[0]).type === 'Literal';
    const text =
      args[0] && isEncoded
        ? values.text(args[0])
        : encodeForm(readPairs(node, values)).replaceAll('%20', '+');
    return bodyFromText(text, withDefault(headers, 'Content-Type', FORM_TYPE), notes);
  }
  return bodyFromText(
    values.text(node),
    withDefault(headers, 'Content-Type', 'text/plain;charset=UTF-8'),
    notes,
  );
}
