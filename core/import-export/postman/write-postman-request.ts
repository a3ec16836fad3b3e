import { defaultContentType } from '../../http/encode-body';
import { encodeForm, readPairs } from '../../http/encoded-pairs';
import { findHeader } from '../../http/find-header';
import { enabledHeaders } from '../../http/prepare-request';
import type { Body, Part, RequestDraft } from '../../http/request';
import type { Notes } from '../reading/notes';
import { rowWriter } from './postman-rows';
import { writePostmanUrl } from './postman-url';
import { writePostmanAuth } from './write-postman-auth';

/** The members of a Postman 2.1 item that say what to send. */
export function writePostmanRequest(
  request: RequestDraft,
  notes: Notes,
): { protocolProfileBehavior: object; request: object } {
  const { postmanRules, postmanSettings } = request;
  const body = writeBody(request, notes);
  const headers = [...request.headers];
  const type = defaultContentType(request.body);
  const isTyped = findHeader(enabledHeaders(request), 'content-type') !== undefined;
  if (type && !isTyped && !postmanRules && needsTypeHeader(request.body))
    headers.push({ name: 'Content-Type', value: type, enabled: true });
  if (enabledHeaders(request).some(({ value }) => /[^\t -~]/.test(value))) {
    notes.add('Postman may refuse a header that is not ASCII, or send it in another encoding.');
  }
  if (request.literalBraces) notes.add('Postman fills in {{names}} that this request sends as written.');
  return {
    protocolProfileBehavior: {
      ...(postmanRules ? postmanSettings : { disableBodyPruning: true }),
      followRedirects: request.followRedirects,
      disableCookies: !request.useCookies,
    },
    request: {
      method: request.method,
      url: writePostmanUrl(request),
      header: headers.map(rowWriter(request, 'header')),
      auth: writePostmanAuth(request.auth),
      body,
    },
  };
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

function writeBody(request: RequestDraft, notes: Notes): object | undefined {
  const { body, postmanRules } = request;
  const toRow = rowWriter(request, 'body');
  switch (body.kind) {
    case 'none':
      return undefined;
    case 'json':
    case 'text': {
      const language = (body.kind === 'text' && body.language) || body.kind;
      return { mode: 'raw', raw: body.text, options: { raw: { language } } };
    }
    case 'form':
      return postmanRules || fitsFormTable(body.text)
        ? { mode: 'urlencoded', urlencoded: [...readPairs(body.text), ...body.disabled].map(toRow) }
        : { mode: 'raw', raw: body.text, urlencoded: body.disabled.map(toRow) };
    case 'multipart':
      return {
        mode: 'formdata',
        formdata: body.parts.map((part) => ({ ...toRow(part), ...writePart(part, notes) })),
      };
    case 'graphql': {
      const { query, operationName } = body;
      const variables = postmanRules ? body.variables : body.variables.trim();
      return { mode: 'graphql', graphql: { query, operationName, variables } };
    }
    case 'file': {
      const src = body.file ? fileReference(body.file.fileName, notes) : body.missingPath;
      return { mode: 'file', file: { src: src ?? null } };
    }
  }
}

/** What a part has beyond a row. */
function writePart({ file, type, missingFile }: Part, notes: Notes): object {
  if (!file) return { type: 'text', contentType: type };
  const members = { value: undefined, type: 'file', contentType: file.type || undefined };
  if (missingFile?.path && !file.base64)
    return { ...members, src: missingFile.path, disabled: !missingFile.enabled || undefined };
  return { ...members, src: file.fileName ? fileReference(file.fileName, notes) : [] };
}

function fileReference(fileName: string, notes: Notes): string {
  notes.add(
    `Postman's format holds only the name of "${fileName}". Put that file in Postman's working directory.`,
  );
  return fileName;
}
