import converter from 'postman-collection-transformer/lib/converters/v1.0.0/converter-v1-to-v21.js';
import * as v from 'valibot';
import type { Path } from '../../json/path';
import { formatPath } from '../../json/path-syntax';
import type { Additions } from '../../saved/additions';
import {
  createCollection,
  createFolder,
  createSavedRequest,
  type BranchSettings,
  type Item,
} from '../../saved/collection';
import { nameOfRequest } from '../../saved/request-name';
import { checkShape, memberOf } from '../reading/check-shape';
import type { ImportSource } from '../reading/import-format';
import type { Notes } from '../reading/notes';
import type { Report } from '../reading/report';
import { takeChecks } from './checks/checks-script';
import { withOwnMembers } from './own-request';
import { readPostmanExample } from './postman-examples';
import {
  descriptionSchema,
  itemSchema,
  textSchema,
  type PostmanBehaviour,
  type PostmanItem,
} from './postman-schema';
import { readPostmanScripts } from './postman-scripts';
import { readPostmanAuth } from './read-postman-auth';
import { readPostmanVariables } from './read-postman-environment';
import { readPostmanRequest } from './read-postman-request';
import { isVersion1, unwrapCollection } from './recognise-postman';

const DEEPEST_FOLDER = 50;

const collectionSchema = v.object({
  ...itemSchema.entries,
  info: v.optional(v.object({ name: textSchema, schema: textSchema, description: descriptionSchema }), {}),
  item: v.array(v.unknown()),
});

/** Where an item lies, and what it inherits there. Each request gets its own copy of the settings. */
interface Scope {
  path: Path;
  folders: string[];
  behaviour: PostmanBehaviour;
}

export function readPostmanCollection({ data: json }: Pick<ImportSource, 'data'>, report: Report): Additions {
  const current = isVersion1(json) ? convertVersion1(json) : unwrapCollection(json);
  const version = /\/v(\d+\.\d+)/.exec(String(memberOf(memberOf(current, 'info'), 'schema')))?.[1];
  if (version && version !== '2.0' && version !== '2.1') {
    throw new Error(`The collection is in Postman's format ${version}. Export it again as Collection v2.1.`);
  }
  const path = unwrapCollection(json) === json ? [] : ['collection'];
  const source = checkShape(collectionSchema, current, path);
  const name = source.info.name || 'Imported';
  const description = source.info.description || source.description;
  const settings = readSettings({ ...source, description }, path, report.at(name));
  const scope = { path, folders: [], behaviour: source.protocolProfileBehavior ?? {} };
  const items = readItems(source.item, scope, report);
  return {
    collections: [{ ...createCollection(name, items, readPostmanVariables(source.variable)), ...settings }],
  };
}

function convertVersion1(json: unknown): unknown {
  try {
    return converter.convert(json, { retainIds: true });
  } catch (cause) {
    throw new Error(
      "The collection is in Postman's format 1, and damaged. Export it again as Collection v2.1.",
      { cause },
    );
  }
}

/** What a request, a folder and a collection can all have. Empty members are left out. */
function readAnnotations({ id, event, description, request }: PostmanItem): Omit<BranchSettings, 'auth'> {
  const scripts = readPostmanScripts(event);
  const text = [...new Set([description, request?.description])].filter(Boolean).join('\n\n');
  return {
    ...(id && { postmanId: id }),
    ...(text && { description: text }),
    ...(scripts.length > 0 && { scripts }),
  };
}

function readSettings(item: PostmanItem, path: Path, notes: Notes): BranchSettings {
  const auth = readPostmanAuth(item.auth, path, notes);
  return { ...readAnnotations(item), ...(auth && { auth }) };
}

function readSavedRequest(name: string, item: PostmanItem, { path, behaviour }: Scope, notes: Notes): Item {
  const { request: source, response, _verbatimJson: own } = item;
  if (!source)
    throw new Error(`${formatPath(path, 'jsonpath')} ("${name}") has neither a request nor items.`);
  const auth = readPostmanAuth(source.auth, [...path, 'request'], notes) ?? { kind: 'inherit' };
  const request = withOwnMembers(readPostmanRequest(source, auth, behaviour, notes), source, own);
  const examples = response.map((example, at) => readPostmanExample(example, [...path, 'response', at]));
  const { scripts: all, ...annotations } = readAnnotations(item);
  const { scripts, ...plan } = takeChecks(all);
  return createSavedRequest(name, request, {
    ...annotations,
    ...plan,
    ...(scripts.length > 0 && { scripts }),
    ...(examples.length > 0 && { examples }),
  });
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
    const scope = { path, folders, behaviour: { ...parent.behaviour, ...item.protocolProfileBehavior } };
    const variables = readPostmanVariables(item.variable);
    if (variables.length > 0)
      notes.add('As in Postman, variables of a folder or a request are not filled in.');
    if (!item.item) return readSavedRequest(name, item, scope, notes);
    const folder = createFolder(name, readItems(item.item, scope, report));
    return { ...folder, ...readSettings(item, path, notes), ...(variables.length > 0 && { variables }) };
  });
}
