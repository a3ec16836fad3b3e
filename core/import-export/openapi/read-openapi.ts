import {
  createCollection,
  createFolder,
  type Collection,
  type Folder,
  type Item,
  type SavedRequest,
} from '../../saved/collection';
import { API_BASELINE, API_SCHEMAS, toRecord } from '../../saved/stored-api';
import type { ApiSchemas } from '../../schema/schema';
import { isCredentialName } from '../reading/credentials';
import { isDataObject, type DataObject } from '../reading/exact-data';
import type { ImportReader, ImportSource } from '../reading/import-format';
import { addressOf } from '../reading/linked-files';
import { exactDataOf } from '../reading/parse-exact-json';
import { Description } from './description';
import { describe, listOperations, readOperation, type Operation } from './read-operation';
import { CollectionVariables, Security } from './read-security';
import { environmentsOf, readServers, variablesOf, webAddressOf } from './read-servers';
import { listOf, textOf } from './schemas/data-values';

/** Each operation gets its own copy of what it refers to, so a small file can stand for gigabytes. */
const GROWTH_ALLOWANCE = 30_000_000;
const MOST_GROWTH = 10;

function checkRoot(root: unknown): DataObject {
  if (!isDataObject(root)) throw new Error('$ should be an object.');
  const key = root.openapi === undefined ? 'swagger' : 'openapi';
  const version = textOf(root[key]);
  if (!(key === 'swagger' ? /^2(?:\.|$)/ : /^3(?:\.|$)/).test(version))
    throw new Error(`$.${key} is "${version}". Swagger 2.0 and OpenAPI 3 can be imported.`);
  if (root.paths !== undefined && root.paths !== null && !isDataObject(root.paths))
    throw new Error('$.paths should be an object.');
  return root;
}

/** A folder for each first tag, in the order of the description's list of tags. */
function arrange({ root, references }: Description, requests: [Operation, SavedRequest][]): Item[] {
  const folders = new Map<string, Folder>();
  for (const tag of references.items(root.tags))
    folders.set(textOf(tag.name), {
      ...createFolder(textOf(tag.name)),
      description: describe(tag) || undefined,
    });
  const loose: SavedRequest[] = [];
  for (const [{ written, isWebhook }, saved] of requests) {
    const tag = isWebhook ? 'Webhooks' : textOf(listOf(written.tags)[0]);
    if (tag && !folders.has(tag)) folders.set(tag, createFolder(tag));
    ((tag && folders.get(tag)?.items) || loose).push(saved);
  }
  return [...[...folders.values()].filter(({ items }) => items.length > 0), ...loose];
}

/** It is stored and backed up, so one that holds a credential is not kept. */
function keptUrl(url: string | undefined): string | undefined {
  const parsed = URL.parse(url ?? '');
  return parsed &&
    !parsed.username &&
    ![...parsed.searchParams.keys()].some((name) => isCredentialName(name) || /^(?:key|sig)/i.test(name))
    ? url
    : undefined;
}

function sizeGuard({ text, linked = new Map<string, ImportSource>() }: ImportSource): (made: object) => void {
  const given = [...linked.values()].reduce((sum, file) => sum + file.text.length, text.length);
  let room = GROWTH_ALLOWANCE + MOST_GROWTH * given;
  return (made) => {
    if ((room -= JSON.stringify(made).length) < 0)
      throw new Error(
        `The description's $refs repeat so much that the collection would be over ${MOST_GROWTH} times as large as the file.`,
      );
  };
}

export const readOpenApi: ImportReader = (source, report) => {
  const root = checkRoot(exactDataOf(source));
  const address = addressOf(source.fileName, source.url);
  const files = new Map(Array.from(source.linked ?? [], ([url, file]) => [url, exactDataOf(file)])).set(
    address,
    root,
  );
  const description = new Description(root, address, files, report);
  const { references } = description;
  const operations = listOperations(description);
  if (operations.length === 0 && references.unfollowed.size === 0)
    throw new Error('The description has no operations under $.paths.');

  const info = references.object(root.info) ?? {};
  const title = textOf(info.title).trim() || 'API';
  const servers = readServers(description);
  const variables = new CollectionVariables();
  for (const row of servers.slice(0, 1).flatMap(variablesOf)) variables.rows.set(row.name, row);
  const called = operations.filter(({ isWebhook }) => !isWebhook).map(({ written }) => written);
  const security = new Security(description, called, variables, servers[0]?.filled ?? '');
  const auth = security.usual === undefined ? undefined : security.authOf(security.usual);

  const id = crypto.randomUUID();
  const schemas: ApiSchemas = { operations: [], definitions: [] };
  const count = sizeGuard(source);
  const requests = operations.map((operation): [Operation, SavedRequest] => {
    const read = readOperation(description, operation, { apiId: id, variables, security });
    count(read);
    schemas.operations.push([read.saved.operation?.key ?? '', read.responses]);
    return [operation, read.saved];
  });
  schemas.definitions = [...description.schemas.definitions];

  const collection: Collection = {
    ...createCollection(title, arrange(description, requests), [...variables.rows.values()]),
    description: describe({ ...info, externalDocs: root.externalDocs }) || undefined,
    auth,
    api: { id, title, version: textOf(info.version), url: keptUrl(webAddressOf(description)) },
  };
  const environments = environmentsOf(title, servers);
  return {
    collections: [collection],
    environments,
    records: [
      toRecord(API_SCHEMAS, { id, json: JSON.stringify(schemas) }),
      toRecord(API_BASELINE, { id, collection, environments }),
    ],
    unfollowed: [...references.unfollowed],
  };
};
