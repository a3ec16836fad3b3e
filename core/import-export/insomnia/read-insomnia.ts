import type { Field } from '../../http/request';
import type { Additions } from '../../saved/additions';
import {
  createCollection,
  createFolder,
  createSavedRequest,
  type BranchSettings,
  type Item,
} from '../../saved/collection';
import { createEnvironment, createGlobals, type Variable } from '../../saved/environment';
import { nameOfRequest } from '../../saved/request-name';
import type { Script } from '../../saved/script';
import { inheritHeaders, nothingToImport } from '../foreign/foreign-request';
import { mapTexts, VariablePool, variablesOf, withRenames, type Renames } from '../foreign/foreign-variables';
import { memberOf } from '../reading/check-shape';
import { dataText } from '../reading/exact-data';
import type { ImportSource } from '../reading/import-format';
import type { Notes } from '../reading/notes';
import { exactDataOf } from '../reading/parse-exact-json';
import type { Report } from '../reading/report';
import { InsomniaTemplates } from './insomnia-templates';
import {
  workspaceOfVersion5,
  workspacesOfVersion4,
  type InsomniaNode,
  type InsomniaWorkspace,
} from './insomnia-tree';
import { readInsomniaAuth } from './read-insomnia-auth';
import { readInsomniaRequest } from './read-insomnia-request';

interface Scope {
  folders: string[];
  headers: Field[];
  renames: Renames;
}

/** Insomnia's scripts are Postman's, with another name for `pm`. */
function readAnnotations(
  { description, scripts: given }: InsomniaNode,
  notes: Notes,
): Omit<BranchSettings, 'auth'> {
  const codes = [
    ['prerequest', given.preRequest],
    ['test', given.afterResponse],
  ] as const;
  const scripts = codes
    .filter(([, code]) => code.trim())
    .map(([listen, code]): Script => {
      notes.add('In scripts, "insomnia" became "pm". A call that only Insomnia has will fail.');
      const renamed = code
        .replace(/(?<![\w./'"-])insomnia\.baseEnvironment\b/g, 'pm.collectionVariables')
        .replace(/(?<![\w./'"-])insomnia\.(?=[a-z])(?!rest\b)/g, 'pm.');
      return { listen, code: renamed, enabled: true };
    });
  return { ...(description && { description }), ...(scripts.length > 0 && { scripts }) };
}

function namesIn(nodes: readonly InsomniaNode[]): [string, string][] {
  return nodes.flatMap(({ id, name, children }): [string, string][] => [[id, name], ...namesIn(children)]);
}

class WorkspaceReader {
  private readonly pool = new VariablePool();

  constructor(
    private readonly templates: InsomniaTemplates,
    private readonly report: Report,
  ) {}

  read({
    name,
    description,
    isGlobal,
    children,
    baseEnvironment,
    environments: given,
  }: InsomniaWorkspace): Additions {
    const notes = this.report.at(name);
    const base = this.readVariables(baseEnvironment, notes);
    const environments = given.map(({ name: own, data }) =>
      createEnvironment(own || 'Imported', this.readVariables(data, this.report.at(own))),
    );
    if (isGlobal) {
      notes.add('The base environment joins the globals, which are in force in every collection.');
      return { environments: [createGlobals(base), ...environments] };
    }
    if (children.length === 0 && base.length === 0) return { environments };
    this.pool.declare(base, new Map(), notes);
    for (const { variables } of environments) this.pool.reserve(variables);
    const items = this.readNodes(children, { folders: [], headers: [], renames: new Map() });
    const collection = createCollection(name || 'Imported', items, this.pool.variables);
    return { collections: [{ ...collection, ...(description && { description }) }], environments };
  }

  private readVariables(data: unknown, notes: Notes): Variable[] {
    return variablesOf(data).map((variable) => {
      const value = this.templates.translate(variable.value, notes);
      return { ...variable, value, secret: variable.secret && value === variable.value };
    });
  }

  private readNodes(nodes: readonly InsomniaNode[], scope: Scope): Item[] {
    return nodes.map((node) => {
      const name = node.name || (node.kind === 'folder' ? 'Folder' : nameOfRequest(node.sent));
      const folders = [...scope.folders, name];
      const notes = this.report.at(folders.join(' / '));
      const renames = this.pool.declare(this.readVariables(node.environment, notes), scope.renames, notes);
      const translate = (text: string): string => withRenames(this.templates.translate(text, notes), renames);
      const { fillsBody, ...settings } = node.settings;
      const { body, ...head } = node.sent;
      const sent = { ...mapTexts(head, translate), body: fillsBody ? mapTexts(body, translate) : body };
      const annotations = readAnnotations(node, notes);
      if (node.kind === 'folder') {
        const auth = readInsomniaAuth(sent.authentication, notes);
        const items = this.readNodes(node.children, {
          folders,
          renames,
          headers: inheritHeaders(scope.headers, sent.headers),
        });
        return { ...createFolder(name, items), ...annotations, ...(auth.kind !== 'inherit' && { auth }) };
      }
      const request = { ...readInsomniaRequest(sent, scope.headers, notes), ...settings };
      if (node.kind === 'socket') request.url = request.url.replace(/^http/, 'ws');
      if (!fillsBody && body.text.includes('{{')) {
        if (JSON.stringify(head).includes('{{'))
          notes.add('Insomnia sends the {{braces}} of this body as written. Here they are variables.');
        else request.literalBraces = true;
      }
      return createSavedRequest(name, request, {
        ...annotations,
        captures: this.templates.references.capturesOf(node.id),
      });
    });
  }
}

export function readInsomnia(source: ImportSource, report: Report): Additions {
  const data = exactDataOf(source);
  const version = memberOf(data, '__export_format');
  if (version !== undefined && !/^[34]$/.test(dataText(version)))
    throw new Error(
      `The file is in Insomnia's format ${dataText(version)}. Export it again as format 4 or 5.`,
    );
  const isNested = version === undefined && memberOf(data, 'resources') === undefined;
  const workspaces = isNested ? [workspaceOfVersion5(data, report)] : workspacesOfVersion4(data, report);
  const templates = new InsomniaTemplates(new Map(workspaces.flatMap(({ children }) => namesIn(children))));
  const read = workspaces.map((workspace) => new WorkspaceReader(templates, report).read(workspace));
  const collections = read.flatMap((additions) => additions.collections ?? []);
  const environments = read.flatMap((additions) => additions.environments ?? []);
  if (collections.length + environments.length === 0)
    throw nothingToImport('The export holds no HTTP requests and no environments.', report);
  return { collections, environments };
}
