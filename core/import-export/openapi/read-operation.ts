import { createRequest, type Field } from '../../http/request';
import { createSavedRequest, type SavedRequest } from '../../saved/collection';
import type { ResponseSchemas } from '../../schema/schema';
import { isDataObject, type DataObject } from '../reading/exact-data';
import type { Description } from './description';
import { readBody, type ReadBody } from './read-body';
import { readParameters } from './read-parameters';
import { readResponses } from './read-responses';
import type { CollectionVariables, Security } from './read-security';
import { BASE_URL, readServer } from './read-servers';
import { textOf } from './schemas/data-values';
import { encodeFully } from './serialize';
import { upgradeOperation } from './upgrade-swagger';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
const LONGEST_NAME = 120;

export interface Operation {
  method: string;
  /** For a webhook, its name. */
  path: string;
  isWebhook: boolean;
  /** In the shape of OpenAPI 3, with the parameters and servers of its path. */
  written: DataObject;
}

export function listOperations(description: Description): Operation[] {
  const { root, references } = description;
  const under = (paths: unknown, isWebhook: boolean): Operation[] =>
    references.members(paths).flatMap(([path, item]) =>
      Object.keys(item).flatMap((method) => {
        const own = METHODS.includes(method.toLowerCase()) && references.object(item[method]);
        if (!own) return [];
        const all = [...references.items(item.parameters), ...references.items(own.parameters)];
        const parameters = [
          ...new Map(all.map((one) => [`${textOf(one.in)} ${textOf(one.name)}`, one])).values(),
        ];
        const shared = { summary: item.summary, description: item.description, servers: item.servers };
        const written = description.isSwagger
          ? upgradeOperation(description, own, parameters)
          : { ...shared, ...own, parameters };
        return { method: method.toUpperCase(), path, isWebhook, written };
      }),
    );
  return [...under(root.paths, false), ...under(root.webhooks, true)];
}

/** A description, and the link that goes with it. */
export function describe({ description, externalDocs }: DataObject): string {
  const url = isDataObject(externalDocs) ? textOf(externalDocs.url) : '';
  return [textOf(description).trim(), url && `See <${url}>`].filter(Boolean).join('\n\n');
}

function fenced(text: string): string {
  const fence = (text.match(/`{2,}/g) ?? []).reduce(
    (longest, run) => (run.length < longest.length ? longest : `${run}\``),
    '```',
  );
  return `${fence}\n${text}\n${fence}`;
}

function describeOperation(
  written: DataObject,
  requestBody: DataObject | undefined,
  { others }: ReadBody,
  responses: string,
): string {
  const body = textOf(requestBody?.description).trim();
  return [
    written.deprecated === true && '**Deprecated.**',
    textOf(written.summary).length > LONGEST_NAME && textOf(written.summary),
    describe(written),
    body && `### Body\n\n${body}`,
    ...others.map(({ name, text }) => `### Another body: ${name}\n\n${fenced(text)}`),
    responses && `### Responses\n\n${responses}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export interface Shared {
  apiId: string;
  variables: CollectionVariables;
  security: Security;
}

function baseOf(description: Description, { written, isWebhook }: Operation, { variables }: Shared): string {
  if (isWebhook)
    return variables.plain('webhookUrl', 'http://localhost', {
      description: 'Where your service receives the webhooks.',
    });
  const [own] = description.references.items(written.servers);
  const server = own && readServer(description, own);
  if (!server || !server.url) return `{{${BASE_URL}}}`;
  return server.filled.startsWith('/') ? `{{${BASE_URL}}}${server.filled}` : server.filled;
}

export function readOperation(
  description: Description,
  operation: Operation,
  shared: Shared,
): { saved: SavedRequest; responses: ResponseSchemas } {
  const { references, report } = description;
  const { method, path, isWebhook, written } = operation;
  const key = `${method} ${path}`;
  const notes = report.at(key);
  const template = isWebhook ? '' : path.replace(/^\/?/, '/');
  const parameters = readParameters(
    description,
    template,
    references.items(written.parameters),
    shared.variables,
    notes,
  );
  const requestBody = references.object(written.requestBody);
  const read = readBody(description, requestBody, notes);
  const responses = readResponses(description, written.responses);
  if (references.members(written.callbacks, true).length > 0)
    notes.add('Callbacks are left out: the server sends those.');

  const { auth, keys } = isWebhook
    ? { auth: { kind: 'none' } as const, keys: [] }
    : shared.security.of(written);
  const headers: Field[] = [];
  for (const { name, value, place } of keys)
    if (place === 'query') parameters.query.add(name, [[encodeFully(name), value]], true);
    else headers.push({ name, value, enabled: true });
  if (responses.accept) headers.push({ name: 'Accept', value: responses.accept, enabled: true });
  if (read.contentType) headers.push({ name: 'Content-Type', value: read.contentType, enabled: true });
  // The body, the responses and the keys say better what these headers hold than a parameter's schema does.
  const taken = new Set(
    ['content-type', ...headers.map(({ name }) => name.toLowerCase())].filter((name) => name !== 'cookie'),
  );
  const isSendable = read.body.kind === 'none' || !/^(?:GET|HEAD)$/.test(method);
  if (!isSendable) notes.add('A browser sends no body with GET or HEAD, so it is left out.');

  const start = baseOf(description, operation, shared) + parameters.path;
  const query = parameters.query.text;
  const request = createRequest({
    method,
    url: start + (query && `${start.includes('?') ? '&' : '?'}${query}`),
    disabledParameters: parameters.query.disabled,
    pathVariables: parameters.pathVariables,
    headers: [...parameters.headers.filter(({ name }) => !taken.has(name.toLowerCase())), ...headers],
    body: isSendable ? read.body : { kind: 'none' },
    auth,
    fieldDescriptions: [...parameters.descriptions, ...read.descriptions],
  });
  const operationId = textOf(written.operationId) || undefined;
  const name =
    textOf(written.summary).trim().replace(/\s+/g, ' ').slice(0, LONGEST_NAME) || operationId || path;
  const saved = createSavedRequest(name, request, {
    description: describeOperation(written, requestBody, read, responses.about) || undefined,
    examples: responses.examples,
    operation: { apiId: shared.apiId, key, operationId },
  });
  return { saved, responses: responses.schemas };
}
