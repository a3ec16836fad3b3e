import * as v from 'valibot';
import type { Field } from '../../http/request';
import type { Path } from '../../json/path';
import type { Additions } from '../../saved/additions';
import {
  createCollection,
  createFolder,
  createSavedRequest,
  type BranchSettings,
  type Item,
} from '../../saved/collection';
import { createEnvironment, isVariableName, type Environment, type Variable } from '../../saved/environment';
import type { Example } from '../../saved/example';
import { nameOfRequest } from '../../saved/request-name';
import { checkDepth, inheritHeaders } from '../foreign/foreign-request';
import { carryScripts, describeScripts, joinParagraphs } from '../foreign/foreign-script';
import {
  createVariable,
  mapTemplates,
  mapTexts,
  standIn,
  VariablePool,
  withRenames,
  type Renames,
} from '../foreign/foreign-variables';
import { checkShape, memberOf } from '../reading/check-shape';
import type { ImportSource } from '../reading/import-format';
import type { Notes } from '../reading/notes';
import { exactDataOf } from '../reading/parse-exact-json';
import type { Report } from '../reading/report';
import { readAssertions, readResponseVariables } from './bruno-assertions';
import {
  collectionSchema,
  environmentSchema,
  itemSchema,
  type BrunoEnvironment,
  type BrunoItem,
  type BrunoRequest,
  type BrunoRoot,
  type BrunoRow,
} from './bruno-schema';
import { fromOpenCollection } from './open-collection';
import { readBrunoAuth } from './read-bruno-auth';
import { readBrunoRequest } from './read-bruno-request';

interface Scope {
  path: Path;
  folders: string[];
  headers: Field[];
  renames: Renames;
}

const REQUEST_TYPE = /^(?:http|graphql|ws)(?:-request)?$/;

/** Bruno has Postman's dynamic variables. Values from the system, and prompts, need a value here. */
function translate(text: string, notes: Notes): string {
  return mapTemplates(text, (inside, written) => {
    const outer = /^(?:process\.env\.|\?\s*)(.+)/.exec(inside)?.[1];
    if (outer) return standIn(outer, written, notes);
    return isVariableName(inside) && !inside.startsWith('$oauth2')
      ? `{{${inside}}}`
      : standIn(inside, written, notes);
  });
}

function readVariables(rows: readonly BrunoRow[], notes: Notes): Variable[] {
  return rows
    .filter(({ name }) => name)
    .map(({ name, value, enabled, secret, description }) => {
      if (secret && !value) notes.add('Bruno exports no values of secret variables. Enter them again.');
      const variable = createVariable(name, translate(value, notes), secret);
      return { ...variable, enabled, ...(description && { description }) };
    });
}

function readEnvironment({ name, variables }: BrunoEnvironment, report: Report): Environment {
  return createEnvironment(name || 'Imported', readVariables(variables, report.at(name)));
}

function readExample({
  name,
  response: { status, statusText, headers, body },
}: BrunoItem['examples'][number]): Example {
  return {
    name: name || 'Example',
    status: Number.parseInt(status) || 0,
    reason: statusText,
    headers: headers.map(({ name: header, value }) => ({ name: header, value })),
    body: body.content,
    ...(body.type && { language: body.type }),
  };
}

/** As Bruno's sidebar and runner have them: folders first, and each kind by its number. */
function compareItems(one: BrunoItem, other: BrunoItem): number {
  const numberOf = ({ seq, root }: BrunoItem): number =>
    Number(seq || root.meta.seq) || Number.MAX_SAFE_INTEGER;
  return Number(other.type === 'folder') - Number(one.type === 'folder') || numberOf(one) - numberOf(other);
}

class CollectionReader {
  readonly pool = new VariablePool();

  constructor(private readonly report: Report) {}

  /** Declares the variables of a request or branch, and translates what may use them. */
  enter(given: BrunoRequest, outer: Renames, notes: Notes): { request: BrunoRequest; renames: Renames } {
    const { url, headers, params, body, auth, assertions, vars } = given;
    const renames = this.pool.declare(readVariables(vars.req, notes), outer, notes);
    const sent = mapTexts({ url, headers, params, body, auth, assertions }, (text) =>
      withRenames(translate(text, notes), renames),
    );
    return { request: { ...given, ...sent }, renames };
  }

  readBranch(
    root: BrunoRoot,
    sources: readonly unknown[],
    scope: Scope,
    notes: Notes,
  ): BranchSettings & { items: Item[] } {
    checkDepth(scope.folders);
    const { request, renames } = this.enter(root.request, scope.renames, notes);
    const { script, tests, vars } = request;
    const description = joinParagraphs(
      root.docs,
      describeScripts(script.req, joinParagraphs(script.res, tests), notes),
    );
    if (vars.res.length > 0) notes.add('Variables that a folder sets after each response were left out.');
    // Bruno looks past a folder that has none.
    const auth = readBrunoAuth(request.auth, notes);
    const hasAuth = auth.kind !== 'none' && auth.kind !== 'inherit';
    const headers = inheritHeaders(scope.headers, request.headers);
    const items = this.readItems(sources, { ...scope, headers, renames });
    return { items, ...(hasAuth && { auth }), ...(description && { description }) };
  }

  private readItems(sources: readonly unknown[], parent: Scope): Item[] {
    const checked = sources.map((source, at) => {
      const path = [...parent.path, 'items', at];
      return { ...checkShape(itemSchema, source, path), path };
    });
    return checked.sort(compareItems).flatMap(({ path, ...item }): Item[] => {
      const name = item.name || nameOfRequest(item.request);
      const scope = { ...parent, path, folders: [...parent.folders, name] };
      const notes = this.report.at(scope.folders.join(' / '));
      if (item.type === 'folder')
        return [{ ...createFolder(name), ...this.readBranch(item.root, item.items, scope, notes) }];
      if (REQUEST_TYPE.test(item.type)) return [this.readRequest(name, item, scope, notes)];
      notes.add(
        item.type.startsWith('grpc')
          ? 'gRPC requests were left out: a browser cannot send them.'
          : 'Items that are no requests were left out.',
      );
      return [];
    });
  }

  private readRequest(name: string, item: BrunoItem, scope: Scope, notes: Notes): Item {
    const { request } = this.enter(item.request, scope.renames, notes);
    const { script, tests, docs, assertions, vars } = request;
    const draft = readBrunoRequest({ ...item, request }, scope.headers, notes);
    if (item.type.startsWith('ws')) draft.url = draft.url.replace(/^http/, 'ws');
    const carried = carryScripts(script.req, joinParagraphs(script.res, tests), notes);
    const description = joinParagraphs(docs, carried.description);
    return createSavedRequest(name, draft, {
      checks: [...readAssertions(assertions, notes), ...carried.checks],
      captures: [...readResponseVariables(vars.res, notes), ...carried.captures],
      ...(description && { description }),
      ...(item.examples.length > 0 && { examples: item.examples.map(readExample) }),
    });
  }
}

/** For data in the shape of Bruno's JSON export. */
export function readBrunoCollection(data: unknown, report: Report): Additions {
  const source = checkShape(collectionSchema, data);
  const name = source.name || 'Imported';
  const notes = report.at(name);
  const setting = (...path: string[]): unknown => path.reduce(memberOf, source.brunoConfig);
  if (
    setting('proxy', 'hostname') ||
    setting('proxy', 'config', 'hostname') ||
    setting('clientCertificates', 'certs', '0')
  )
    notes.add("Proxy settings and certificates were left out: the browser's own are used.");
  const environments = source.environments.map((environment) => readEnvironment(environment, report));
  const reader = new CollectionReader(report);
  // An environment overrides the collection's own variables, in Bruno as here, but not those of a folder.
  reader.enter(source.root.request, new Map(), notes);
  for (const { variables } of environments) reader.pool.reserve(variables);
  const root = {
    ...source.root,
    request: { ...source.root.request, vars: { ...source.root.request.vars, req: [] } },
  };
  const branch = reader.readBranch(
    root,
    source.items,
    { path: [], folders: [], headers: [], renames: new Map() },
    notes,
  );
  return { collections: [{ ...createCollection(name, [], reader.pool.variables), ...branch }], environments };
}

export function readBruno(source: ImportSource, report: Report): Additions {
  const data = exactDataOf(source);
  return readBrunoCollection(
    memberOf(data, 'opencollection') === undefined ? data : fromOpenCollection(data),
    report,
  );
}

export function readBrunoEnvironments(data: unknown, report: Report): Additions {
  const given = memberOf(data, 'environments')
    ? checkShape(v.object({ environments: v.array(environmentSchema) }), data).environments
    : [checkShape(environmentSchema, data)];
  return { environments: given.map((environment) => readEnvironment(environment, report)) };
}

export function readBrunoEnvironmentFile(source: ImportSource, report: Report): Additions {
  return readBrunoEnvironments(exactDataOf(source), report);
}
