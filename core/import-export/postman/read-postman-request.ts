import { decodeComponent } from '../../http/encoded-pairs';
import { findHeader } from '../../http/find-header';
import {
  createRequest,
  type Auth,
  type Body,
  type Field,
  type Part,
  type RequestDraft,
} from '../../http/request';
import { fillVariables, outsideVariables } from '../../http/variables';
import { baseName, missingBody, missingPart } from '../reading/missing-file';
import type { Notes } from '../reading/notes';
import { encodeForm, fileBody, FORM_TYPE } from '../reading/recorded-request';
import type { PostmanBehaviour, PostmanBody, PostmanRequest, PostmanRow, PostmanUrl } from './postman-schema';

const LANGUAGE_TYPES = new Map([
  ['xml', 'application/xml'],
  ['html', 'text/html'],
  ['javascript', 'application/javascript'],
]);

/** The request that Postman would send, given the auth and settings that its item ends up with. */
export function readPostmanRequest(
  source: PostmanRequest,
  auth: Auth,
  behaviour: PostmanBehaviour,
  notes: Notes,
): RequestDraft {
  const method = source.method.toUpperCase() || 'GET';
  const headers = source.header.map(toField);
  const type = findHeader(
    headers.filter(({ enabled }) => enabled),
    'content-type',
  );
  let body: Body =
    source.body && !source.body.disabled ? readBody(source.body, type ?? '', notes) : { kind: 'none' };
  if (body.kind !== 'none' && /^(?:GET|HEAD)$/.test(method) && !behaviour.disableBodyPruning) {
    notes.add('A body that Postman does not send with GET or HEAD was left out.');
    body = { kind: 'none' };
  }
  const implied = LANGUAGE_TYPES.get(source.body?.options?.raw?.language ?? '');
  if (body.kind === 'text' && implied && type === undefined) {
    headers.push({ name: 'Content-Type', value: implied, enabled: true });
  }
  if (source.proxy || source.certificate || behaviour.strictSSL === false) {
    notes.add('Proxy and certificate settings were left out: the browser uses its own.');
  }
  const request = createRequest({
    method,
    url: readUrl(source.url, notes),
    disabledParameters: source.url.query
      .filter(({ disabled }) => disabled)
      .map(({ key, value }) => ({
        name: decodeComponent(key),
        value: decodeComponent(value ?? ''),
        enabled: false,
      })),
    headers,
    body,
    auth,
    useCookies: !behaviour.disableCookies,
    followRedirects: behaviour.followRedirects ?? true,
  });
  for (const name of fillVariables(request, new Map()).unknown) {
    if (name.startsWith('$'))
      notes.add(`Postman makes up {{${name}}} at each send. Give it a value in an environment.`);
  }
  return request;
}

function toField({ key, value, disabled }: PostmanRow): Field {
  return { name: key, value, enabled: !disabled };
}

function readUrl(url: PostmanUrl, notes: Notes): string {
  // Postman sends what the parts say, and `raw` is only a copy of them.
  const text = url.host ? joinUrl(url) : url.raw;
  const filled = text.replace(/(?<=^[^?#]*\/):([^/?#.]+)/g, (written, name: string) => {
    const variable = url.variable.find(({ key, id }) => (key || id) === name);
    if (!variable) return written;
    notes.add('A path variable such as :id was replaced by its value, or by {{id}} if it had none.');
    return variable.value || `{{${name}}}`;
  });
  // Postman takes http where we would take https.
  return /^(?:$|[a-z][a-z\d+.-]*:\/\/|\{\{)/i.test(filled) ? filled : `http://${filled}`;
}

function joinUrl({ protocol, auth, host, port, path, query, hash }: PostmanUrl): string {
  const escape = (text: string, marks: RegExp): string =>
    outsideVariables(text, (piece) => piece.replace(marks, encodeURIComponent));
  const pairs = query
    .filter(({ disabled }) => !disabled)
    .map(({ key, value }) => escape(key, /[&#=]/g) + (value === null ? '' : `=${escape(value, /[&#]/g)}`));
  return [
    protocol && `${protocol.replace(/:\/\/$/, '')}://`,
    auth && `${auth.user}${auth.password && `:${auth.password}`}@`,
    host?.join('.'),
    port && `:${port}`,
    path?.map((segment) => `/${segment}`).join(''),
    pairs.length > 0 ? `?${pairs.join('&')}` : '',
    hash && `#${hash}`,
  ].join('');
}

function readBody(body: PostmanBody, type: string, notes: Notes): Body {
  const fields = body.urlencoded.map(toField);
  const disabled = fields.filter(({ enabled }) => !enabled);
  switch (body.mode) {
    case '':
    case 'none':
      return { kind: 'none' };
    case 'raw': {
      if (!body.raw) return { kind: 'none' };
      const language = body.options?.raw?.language;
      if (language === 'json' || (!language && /json/i.test(type))) return { kind: 'json', text: body.raw };
      // The two fill variables differently: a form encodes their values.
      const isForm = !language && type.startsWith(FORM_TYPE) && !body.raw.includes('{{');
      return isForm ? { kind: 'form', text: body.raw, disabled } : { kind: 'text', text: body.raw };
    }
    case 'urlencoded':
      if (fields.length === 0) return { kind: 'none' };
      return { kind: 'form', text: encodeForm(fields.filter(({ enabled }) => enabled)), disabled };
    case 'formdata':
      return body.formdata.length > 0
        ? { kind: 'multipart', parts: readParts(body, notes) }
        : { kind: 'none' };
    case 'graphql':
      return { kind: 'graphql', query: '', variables: '', ...body.graphql };
    case 'file': {
      const { src = '', content = '' } = body.file ?? {};
      if (!content) return src ? missingBody(src, notes) : { kind: 'file' };
      return fileBody(new TextEncoder().encode(content), baseName(src) || undefined);
    }
    default:
      notes.add(`A body of the mode "${body.mode}" is not supported, and was left out.`);
      return { kind: 'none' };
  }
}

function readParts({ formdata }: PostmanBody, notes: Notes): Part[] {
  return formdata.flatMap((row) => {
    if (row.type === 'file') {
      return (row.src.length > 0 ? row.src : [row.key]).map((path) =>
        missingPart(row.key, path, row.contentType, notes),
      );
    }
    if (row.contentType)
      notes.add(`The field "${row.key}" is sent as plain text, not as ${row.contentType}.`);
    return [toField(row)];
  });
}
