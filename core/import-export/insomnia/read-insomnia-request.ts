import { operationNames } from '../../graphql/operation-names';
import { encodeComponent } from '../../http/encoded-pairs';
import { createRequest, type Body, type Field, type Part, type RequestDraft } from '../../http/request';
import { findFault } from '../../json/text';
import {
  describeFields,
  fieldOf,
  formBody,
  inheritHeaders,
  withHttpScheme,
} from '../foreign/foreign-request';
import { memberOf } from '../reading/check-shape';
import { writeExactJson } from '../reading/exact-data';
import { missingBody, missingPart } from '../reading/missing-file';
import type { Notes } from '../reading/notes';
import { parseExactJson } from '../reading/parse-exact-json';
import { appendQuery, FORM_TYPE, withoutHeader } from '../reading/recorded-request';
import type { InsomniaSent } from './insomnia-schema';
import { readInsomniaAuth } from './read-insomnia-auth';

/** It is stored as the JSON that is sent. With a bare `{{variable}}` in it, that is all that can be shown. */
function readGraphql(text: string): Body {
  const sent = findFault(text) ? undefined : parseExactJson(text);
  const [query, variables, operationName] = ['query', 'variables', 'operationName'].map((name) =>
    memberOf(sent, name),
  );
  if (typeof query !== 'string') return { kind: text.includes('"query"') ? 'json' : 'text', text };
  const isChosen = typeof operationName === 'string' && operationNames(query).length > 1;
  return {
    kind: 'graphql',
    query,
    variables: typeof variables === 'string' ? variables : variables ? writeExactJson(variables) : '',
    ...(isChosen && { operationName }),
  };
}

function readBody({ mimeType, text, params, fileName }: InsomniaSent['body'], notes: Notes): Body {
  const rows = params.filter(({ name, value, fileName: path }) => name || value || path);
  const readPart = (row: (typeof rows)[number]): Part =>
    row.type === 'file'
      ? missingPart(row.name, row.fileName, '', notes)
      : { ...fieldOf(row), ...(row.multiline.includes('/') && { type: row.multiline }) };
  if (mimeType === FORM_TYPE) return formBody(rows);
  if (mimeType === 'multipart/form-data') return { kind: 'multipart', parts: rows.map(readPart) };
  if (fileName) return missingBody(fileName, notes);
  if (!text) return { kind: 'none' };
  if (mimeType === 'application/graphql') return readGraphql(text);
  if (mimeType.includes('json')) return { kind: 'json', text };
  return { kind: 'text', text, ...(mimeType.includes('xml') && { language: 'xml' }) };
}

/** For members whose templates are translated. */
export function readInsomniaRequest(
  sent: InsomniaSent,
  inherited: readonly Field[],
  notes: Notes,
): RequestDraft {
  const parameters = sent.parameters.filter(({ name }) => name);
  const query = parameters
    .filter(({ enabled }) => enabled)
    .map(({ name, value }) => encodeComponent(name) + (value && `=${encodeComponent(value)}`));
  const body = readBody(sent.body, notes);
  const headers = inheritHeaders(inherited, sent.headers);
  const pathVariables = sent.pathParameters.map(({ name, value }) => ({
    name,
    value: encodeComponent(value),
  }));
  return createRequest({
    method: sent.method.toUpperCase() || 'GET',
    url: appendQuery(withHttpScheme(sent.url.trim()), query.join('&')),
    disabledParameters: parameters.filter(({ enabled }) => !enabled).map(fieldOf),
    // Insomnia adds the boundary to this header.
    headers: body.kind === 'multipart' ? withoutHeader(headers, 'content-type') : headers,
    body,
    auth: readInsomniaAuth(sent.authentication, notes),
    ...(pathVariables.length > 0 && { pathVariables }),
    ...describeFields({ query: parameters, header: sent.headers, body: sent.body.params }),
  });
}
