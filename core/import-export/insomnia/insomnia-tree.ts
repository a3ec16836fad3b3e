// Brings Insomnia's formats 4 and 5 into one shape.
import * as v from 'valibot';
import type { Path } from '../../json/path';
import { checkDepth } from '../foreign/foreign-request';
import { checkShape } from '../reading/check-shape';
import type { Report } from '../reading/report';
import { fileSchema, nestedSchema, resourceSchema, type InsomniaSent } from './insomnia-schema';

export interface InsomniaNode {
  id: string;
  kind: 'folder' | 'request' | 'socket';
  name: string;
  description: string;
  order: number;
  sent: InsomniaSent;
  scripts: { preRequest: string; afterResponse: string };
  settings: { followRedirects: boolean; useCookies: boolean; fillsBody: boolean };
  environment: unknown;
  children: InsomniaNode[];
}

export interface InsomniaWorkspace {
  name: string;
  description: string;
  /** It has no requests, and its environments serve all collections. */
  isGlobal: boolean;
  children: InsomniaNode[];
  baseEnvironment: unknown;
  environments: { name: string; data?: unknown }[];
}

const LEFT_OUT = {
  grpc: 'gRPC requests were left out: a browser cannot send them.',
  socketio: 'Socket.IO requests were left out.',
  cookies: "The cookie jar was left out. Requests take the browser's cookies.",
  spec: 'The OpenAPI description was left out. Export it from Insomnia, and import it by itself.',
  tests: 'Test suites were left out.',
  mock: 'Mock routes were left out.',
  certificates: 'Certificates were left out: the browser chooses and checks them.',
  messages: 'The messages of a WebSocket were left out.',
};
const LEFT_OUT_TYPES = new Map([
  ['grpc_request', LEFT_OUT.grpc],
  ['socketio_request', LEFT_OUT.socketio],
  ['unit_test_suite', LEFT_OUT.tests],
  ['mock_route', LEFT_OUT.mock],
  ['client_certificate', LEFT_OUT.certificates],
  ['websocket_payload', LEFT_OUT.messages],
]);
const KINDS = new Map<string, InsomniaNode['kind']>([
  ['request_group', 'folder'],
  ['request', 'request'],
  ['websocket_request', 'socket'],
]);

const inOrder = (nodes: InsomniaNode[]): InsomniaNode[] =>
  nodes.sort((one, other) => one.order - other.order);

function sentOf({
  url,
  method,
  headers,
  parameters,
  pathParameters,
  body,
  authentication,
}: InsomniaSent): InsomniaSent {
  return { url, method, headers, parameters, pathParameters, body, authentication };
}

type Resource = v.InferOutput<typeof resourceSchema>;

export function workspacesOfVersion4(data: unknown, report: Report): InsomniaWorkspace[] {
  const resources = checkShape(v.object({ resources: v.array(v.looseObject({})) }), data).resources.map(
    (source, at) =>
      // A mock route has a body and headers of another shape.
      checkShape(resourceSchema, source._type === 'mock_route' ? { _type: source._type } : source, [
        'resources',
        at,
      ]),
  );
  const byParent = new Map<string, Resource[]>();
  for (const resource of resources) {
    const { _type: type, parentId, name, cookies, contents } = resource;
    const siblings = byParent.get(parentId) ?? [];
    byParent.set(parentId, siblings);
    siblings.push(resource);
    const note =
      cookies.length > 0
        ? LEFT_OUT.cookies
        : type === 'api_spec' && contents
          ? LEFT_OUT.spec
          : LEFT_OUT_TYPES.get(type);
    if (note) report.add(note, name || undefined);
  }
  const unread = new Set(resources);
  const environmentsOf = (id: string): Resource[] =>
    (byParent.get(id) ?? []).filter(({ _type }) => _type === 'environment');

  const nodesOf = (siblings: readonly Resource[], folders: string[]): InsomniaNode[] => {
    checkDepth(folders);
    const nodes = siblings.flatMap((resource): InsomniaNode[] => {
      const kind = KINDS.get(resource._type);
      if (!kind || !unread.delete(resource)) return [];
      const { _id: id, name, description, environment } = resource;
      const node = {
        ...{
          id,
          kind,
          name,
          description,
          environment,
          order: Number(resource.metaSortKey),
          sent: sentOf(resource),
        },
        scripts: { preRequest: resource.preRequestScript, afterResponse: resource.afterResponseScript },
        settings: {
          followRedirects: resource.settingFollowRedirects !== 'off',
          useCookies: resource.settingSendCookies,
          fillsBody: !resource.settingDisableRenderRequestBody,
        },
      };
      return [
        { ...node, children: kind === 'folder' ? nodesOf(byParent.get(id) ?? [], [...folders, name]) : [] },
      ];
    });
    return inOrder(nodes);
  };
  const workspaceOf = (id: string, name: string, description = '', scope = ''): InsomniaWorkspace => {
    const [base, ...more] = environmentsOf(id);
    const environments = [...(base ? environmentsOf(base._id) : []), ...more];
    const children = nodesOf(byParent.get(id) ?? [], []);
    return {
      name,
      description,
      isGlobal: scope === 'environment',
      children,
      baseEnvironment: base?.data,
      environments,
    };
  };

  const declared = resources.filter(({ _type }) => _type === 'workspace');
  const workspaces = declared.map(({ _id, name, description, scope }) =>
    workspaceOf(_id, name, description, scope),
  );
  // Generators leave the workspace out, and an export of one folder may too.
  const ids = new Set(resources.map(({ _id }) => _id));
  const strayParents = [...byParent].filter(
    ([id, children]) => !ids.has(id) && children.some(({ _type }) => _type !== 'workspace'),
  );
  const strays = strayParents.map(([id]) => workspaceOf(id, 'Imported'));
  const rest = { ...workspaceOf('\0', 'Imported'), children: nodesOf([...unread], []) };
  return [...workspaces, ...strays, rest];
}

function nestedNodes(
  sources: readonly unknown[],
  path: Path,
  folders: string[],
  report: Report,
): InsomniaNode[] {
  checkDepth(folders);
  const nodes = sources.flatMap((source, at): InsomniaNode[] => {
    const item = checkShape(nestedSchema, source, [...path, at]);
    const { name, meta, scripts, settings, environment, children, url, method } = item;
    const note = meta.id.startsWith('greq_')
      ? LEFT_OUT.grpc
      : meta.id.startsWith('socketio') && LEFT_OUT.socketio;
    if (note) report.add(note, name);
    if (note) return [];
    const kind =
      children || (!url && !method) ? 'folder' : meta.id.startsWith('ws-req') ? 'socket' : 'request';
    return [
      {
        ...{
          id: meta.id,
          name,
          description: meta.description,
          order: Number(meta.sortKey),
          scripts,
          environment,
        },
        kind,
        sent: sentOf(item),
        settings: {
          followRedirects: settings.followRedirects !== 'off',
          useCookies: settings.cookies.send,
          fillsBody: settings.renderRequestBody,
        },
        children: nestedNodes(children ?? [], [...path, at, 'children'], [...folders, name], report),
      },
    ];
  });
  return inOrder(nodes);
}

export function workspaceOfVersion5(data: unknown, report: Report): InsomniaWorkspace {
  const { type, name, meta, collection, environments, cookieJar, spec, testSuites, certificates } =
    checkShape(fileSchema, data);
  const [, kind = '', version = ''] = /^(\w+)\.insomnia\.rest\/(.*)/.exec(type) ?? [];
  if (!/^5\b/.test(version))
    throw new Error(`The file is in Insomnia's format ${version}, and only 4 and 5 can be read.`);
  if (!['collection', 'spec', 'environment'].includes(kind))
    throw new Error(`This is Insomnia's export of a "${kind}" workspace, which holds no requests to import.`);
  if (spec) report.add(LEFT_OUT.spec);
  if (cookieJar.cookies.length > 0) report.add(LEFT_OUT.cookies);
  if (testSuites.length > 0) report.add(LEFT_OUT.tests);
  if (certificates.length > 0) report.add(LEFT_OUT.certificates);
  return {
    name,
    description: meta.description,
    isGlobal: kind === 'environment',
    children: nestedNodes(collection, ['collection'], [], report),
    baseEnvironment: environments.data,
    environments: environments.subEnvironments,
  };
}
