import { defaultContentType } from '../../http/encode-body';
import { encodeComponent, readPairs, splitUrl } from '../../http/encoded-pairs';
import { findHeader } from '../../http/find-header';
import { enabledHeaders, withScheme } from '../../http/prepare-request';
import type { Body, Field, Part, RequestDraft } from '../../http/request';
import type { Notes } from '../reading/notes';
import { encodeForm } from '../reading/recorded-request';
import { writePostmanAuth } from './write-postman-auth';

/** The members of a Postman 2.1 item that say what to send. */
export function writePostmanRequest(request: RequestDraft, notes: Notes): object {
  const body = writeBody(request.body, notes);
  const headers = [...request.headers];
  const type = defaultContentType(request.body);
  if (
    type &&
    needsTypeHeader(request.body) &&
    findHeader(enabledHeaders(request), 'content-type') === undefined
  ) {
    headers.push({ name: 'Content-Type', value: type, enabled: true });
  }
  if (enabledHeaders(request).some(({ value }) => /[^\t -~]/.test(value))) {
    notes.add('Postman may refuse a header that is not ASCII, or send it in another encoding.');
  }
  if (request.literalBraces) notes.add('Postman fills in {{names}} that this request sends as written.');
  return {
    protocolProfileBehavior: {
      followRedirects: request.followRedirects,
      disableCookies: !request.useCookies,
      disableBodyPruning: true,
    },
    request: {
      method: request.method,
      url: writeUrl(request),
      header: headers.map(toRow),
      auth: writePostmanAuth(request.auth),
      body,
    },
  };
}

function toRow({ name, value, enabled }: Field): object {
  return { key: name, value, disabled: enabled ? undefined : true };
}

/** Where Postman would choose another type than we do. */
function needsTypeHeader(body: Body): boolean {
  return body.kind === 'text' || body.kind === 'file' || (body.kind === 'form' && !fitsFormTable(body.text));
}

/** Postman encodes a table's rows its own way and groups them by name, so any other form goes as raw text. */
function fitsFormTable(text: string): boolean {
  const rows = readPairs(text);
  const order = rows.map(({ name }) => name).filter((name, at, names) => name !== names[at - 1]);
  const grouped = Object.keys(Object.fromEntries(order.map((name) => [name, true])));
  // Only a table encodes the values of variables, which matters more than spelling.
  return text.includes('{{') || (encodeForm(rows) === text && grouped.join() === order.join());
}

function writeUrl({ url, disabledParameters }: RequestDraft): object {
  const raw = withScheme(url.trim());
  const { base, query, fragment } = splitUrl(raw);
  const [, protocol, user, password, host = '', port, path] =
    /^(?:([^/]*):\/\/)?(?:([^/:]*)(?::([^/]*))?@)?([^/]*?)(?::(\d+|\{\{[^{}]*\}\}))?(?:\/(.*))?$/s.exec(
      base,
    ) ?? [];
  const pairs = (query ? query.split('&') : []).map((pair) => {
    const [key, ...value] = pair.split('=');
    return { key, value: value.length > 0 ? value.join('=') : null };
  });
  const disabled = disabledParameters.map(({ name, value }) =>
    toRow({ name: encodeComponent(name), value: encodeComponent(value), enabled: false }),
  );
  return {
    raw,
    protocol,
    auth: user === undefined ? undefined : { user, password },
    host: host.split(/\.(?![^{}]*\}\})/),
    port,
    path: path?.split('/'),
    query: [...pairs, ...disabled],
    hash: fragment.slice(1) || undefined,
  };
}

function writeBody(body: Body, notes: Notes): object | undefined {
  switch (body.kind) {
    case 'none':
      return undefined;
    case 'json':
    case 'text':
      return { mode: 'raw', raw: body.text, options: { raw: { language: body.kind } } };
    case 'form':
      return fitsFormTable(body.text)
        ? { mode: 'urlencoded', urlencoded: [...readPairs(body.text), ...body.disabled].map(toRow) }
        : { mode: 'raw', raw: body.text, urlencoded: body.disabled.map(toRow) };
    case 'multipart':
      return { mode: 'formdata', formdata: body.parts.map((part) => writePart(part, notes)) };
    case 'graphql':
      return { mode: 'graphql', graphql: { query: body.query, variables: body.variables.trim() } };
    case 'file':
      return { mode: 'file', file: { src: body.file ? fileReference(body.file.fileName, notes) : null } };
  }
}

function writePart(part: Part, notes: Notes): object {
  if (!part.file) return { ...toRow(part), type: 'text' };
  const src = fileReference(part.file.fileName, notes);
  return { ...toRow(part), value: undefined, type: 'file', src, contentType: part.file.type || undefined };
}

function fileReference(fileName: string, notes: Notes): string {
  notes.add(
    `Postman's format holds only the name of "${fileName}". Put that file in Postman's working directory.`,
  );
  return fileName;
}
