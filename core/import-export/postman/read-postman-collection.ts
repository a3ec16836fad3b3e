import * as v from 'valibot';
import type { Auth } from '../../http/request';
import type { Path } from '../../json/path';
import { formatPath } from '../../json/path-syntax';
import { createCollection, createFolder, createSavedRequest, type Item } from '../../saved/collection';
import { nameOfRequest } from '../../saved/request-name';
import { checkShape, memberOf } from '../reading/check-shape';
import type { ImportFormat } from '../reading/import-format';
import type { Notes } from '../reading/notes';
import type { Report } from '../reading/report';
import { itemSchema, textSchema, type PostmanBehaviour, type PostmanItem } from './postman-schema';
import { readPostmanAuth } from './read-postman-auth';
import { readPostmanVariables } from './read-postman-environment';
import { readPostmanRequest } from './read-postman-request';

const DEEPEST_FOLDER = 50;

const collectionSchema = v.object({
  ...itemSchema.entries,
  info: v.object({ name: textSchema, schema: textSchema, description: v.optional(v.unknown()) }),
  item: v.array(v.unknown()),
});

/** Where an item lies, and what it inherits there. Requests here inherit nothing, so each gets its own copy. */
interface Scope {
  path: Path;
  folders: string[];
  auth: Auth;
  behaviour: PostmanBehaviour;
}

/** Postman's API wraps what its app exports in `collection`. */
const unwrap = (json: unknown): unknown => memberOf(json, 'collection') ?? json;
const isVersion1 = (json: unknown): boolean =>
  ['requests', 'order'].every((name) => Array.isArray(memberOf(json, name)));

export const postmanCollectionFormat: ImportFormat = {
  name: 'a Postman collection',
  matches(json) {
    const info = memberOf(unwrap(json), 'info');
    const isLabelled = /postman/.test(String(memberOf(info, 'schema')));
    return (
      isLabelled || (info !== undefined && memberOf(unwrap(json), 'item') !== undefined) || isVersion1(json)
    );
  },
  read(json, report) {
    const label = String(memberOf(memberOf(unwrap(json), 'info'), 'schema'));
    const version = isVersion1(json) ? '1' : /\/v(\d+\.\d+)/.exec(label)?.[1];
    if (version && version !== '2.0' && version !== '2.1') {
      throw new Error(
        `The collection is in Postman's format ${version}. Export it again as Collection v2.1.`,
      );
    }
    const path = unwrap(json) === json ? [] : ['collection'];
    const source = checkShape(collectionSchema, unwrap(json), path);
    const name = source.info.name || 'Imported';
    const notes = report.at(name);
    reportExtras({ ...source, description: source.info.description }, notes);
    const scope = enter(source, { path, folders: [], auth: { kind: 'none' }, behaviour: {} }, notes);
    const items = readItems(source.item, scope, report);
    return { collections: [createCollection(name, items, readPostmanVariables(source.variable, report))] };
  },
};

function enter(item: PostmanItem, outer: Scope, notes: Notes): Scope {
  return {
    ...outer,
    auth: readPostmanAuth(item.auth, outer.path, notes) ?? outer.auth,
    behaviour: { ...outer.behaviour, ...item.protocolProfileBehavior },
  };
}

function readItems(sources: readonly unknown[], parent: Scope, report: Report): Item[] {
  if (parent.folders.length > DEEPEST_FOLDER) {
    throw new Error(`The folders under "${parent.folders[0]}" nest more than ${DEEPEST_FOLDER} deep.`);
  }
  return sources.map((source, at) => {
    const path = [...parent.path, 'item', at];
    const item = checkShape(itemSchema, source, path);
    const name = item.name || (item.request ? nameOfRequest({ url: item.request.url.raw }) : 'Folder');
    const folders = [...parent.folders, name];
    const notes = report.at(folders.join(' / '));
    const scope = enter(item, { ...parent, path, folders }, notes);
    reportExtras(item, notes);
    if (item.variable.length > 0) notes.add('Variables of a folder or a request were left out.');
    if (item.item) return createFolder(name, readItems(item.item, scope, report));
    if (!item.request)
      throw new Error(`${formatPath(path, 'jsonpath')} ("${name}") has neither a request nor items.`);
    const auth = readPostmanAuth(item.request.auth, [...path, 'request'], notes) ?? scope.auth;
    return createSavedRequest(name, readPostmanRequest(item.request, auth, scope.behaviour, notes));
  });
}

function reportExtras({ event, response, description, request }: PostmanItem, notes: Notes): void {
  for (const { listen, disabled, script } of event) {
    if (disabled || !script?.exec.some((line) => line.trim())) continue;
    notes.add(
      listen === 'test'
        ? 'Test scripts were left out, because no script is run here. Checks and captures can take their place.'
        : 'Pre-request scripts were left out, because no script is run here.',
    );
  }
  if (response.length > 0) notes.add('Example responses were left out.');
  if (description || request?.description) notes.add('Descriptions were left out.');
}
