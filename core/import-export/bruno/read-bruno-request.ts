import { encodeComponent, splitPairs, splitUrl, withQuery } from '../../http/encoded-pairs';
import { findHeader } from '../../http/find-header';
import { withoutComments } from '../../http/json-comments';
import { createRequest, type Body, type Field, type Part, type RequestDraft } from '../../http/request';
import {
  describeFields,
  fieldOf,
  formBody,
  inheritHeaders,
  withHttpScheme,
} from '../foreign/foreign-request';
import { missingBody, missingPart } from '../reading/missing-file';
import type { Notes } from '../reading/notes';
import type { BrunoItem, BrunoRequest } from './bruno-schema';
import { readBrunoAuth } from './read-bruno-auth';

type BrunoBody = BrunoRequest['body'];

function readParts({ multipartForm }: BrunoBody, notes: Notes): Part[] {
  return multipartForm.flatMap(({ name, value, enabled, type, contentType }): Part[] => {
    if (type === 'file') return [value].flat().map((path) => missingPart(name, path, contentType, notes));
    return [{ name, value: String(value), enabled, ...(contentType && { type: contentType }) }];
  });
}

/** The body, and the type that Bruno gives it where ours would be another. */
function readBody(body: BrunoBody, notes: Notes): [Body, string?] {
  switch (body.mode) {
    case 'json':
      return [{ kind: 'json', text: body.json }];
    case 'text':
    case 'xml':
      return [{ kind: 'text', text: body[body.mode], language: body.mode }];
    case 'sparql':
      return [{ kind: 'text', text: body.sparql }, 'application/sparql-query'];
    case 'formUrlEncoded':
      return [formBody(body.formUrlEncoded)];
    case 'multipartForm':
      return [{ kind: 'multipart', parts: readParts(body, notes) }];
    case 'graphql':
      return [{ kind: 'graphql', ...body.graphql }];
    case 'file': {
      const file = body.file.find(({ selected }) => selected);
      return file ? [missingBody(file.filePath, notes), file.contentType] : [{ kind: 'file' }];
    }
    default:
      if (body.ws.length > 0) notes.add('The messages of a WebSocket were left out.');
      return [{ kind: 'none' }];
  }
}

/** Under Bruno's "URL Encoding", a query is plain text: a plus is a plus, and a percent sign is no escape. */
const encodeQuery = (query: string): string =>
  splitPairs(query)
    .map(
      ({ name, value }) => encodeComponent(name) + (value === undefined ? '' : `=${encodeComponent(value)}`),
    )
    .join('&');

/** For an item whose templates are translated. Bruno fills and encodes much as Postman does. */
export function readBrunoRequest(
  { request, settings }: Pick<BrunoItem, 'request' | 'settings'>,
  inherited: readonly Field[],
  notes: Notes,
): RequestDraft {
  const query = request.params.filter(({ type, name }) => type !== 'path' && name);
  const path = request.params.filter(({ type }) => type === 'path');
  const [body, type] = readBody(request.body, notes);
  const headers = inheritHeaders(inherited, request.headers);
  if (
    type &&
    findHeader(
      headers.filter(({ enabled }) => enabled),
      'content-type',
    ) === undefined
  )
    headers.push({ name: 'Content-Type', value: type, enabled: true });
  // Bruno sends the URL as it is, and keeps the table in step. Some generators fill only the table.
  const url = withHttpScheme(request.url.trim());
  const listed = query.filter(({ enabled }) => enabled).map(({ name, value }) => `${name}=${value}`);
  const written = splitUrl(url).query || listed.join('&');
  // Postman's rules would put a variable's value into the query as it is. Only they take comments out of JSON.
  const encodesVariables =
    settings.encodeUrl &&
    written.includes('{{') &&
    (body.kind !== 'json' || withoutComments(body.text) === body.text);
  const timeoutSeconds = Number(settings.timeout) / 1000;
  return createRequest({
    method: request.method.toUpperCase() || 'GET',
    url: written ? withQuery(url, settings.encodeUrl ? encodeQuery(written) : written) : url,
    disabledParameters: query.filter(({ enabled }) => !enabled).map(fieldOf),
    headers,
    body,
    auth: readBrunoAuth(request.auth, notes),
    followRedirects: settings.followRedirects,
    ...(!encodesVariables && { postmanRules: true, postmanSettings: { disableBodyPruning: true } }),
    ...(timeoutSeconds > 0 && Number.isFinite(timeoutSeconds) && { timeoutSeconds }),
    ...(path.length > 0 && { pathVariables: path.map(({ name, value }) => ({ name, value })) }),
    ...describeFields({
      path,
      query,
      header: request.headers,
      body: [...request.body.formUrlEncoded, ...request.body.multipartForm],
    }),
  });
}
