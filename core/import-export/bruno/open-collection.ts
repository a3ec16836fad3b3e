// Newer versions of Bruno write OpenCollection YAML. It is put into the shape of their JSON, and checked as that.
import { checkDepth } from '../foreign/foreign-request';
import { memberOf } from '../reading/check-shape';
import { dataText, isDataObject } from '../reading/exact-data';

const BODY_MODES = new Map([
  ['form-urlencoded', 'formUrlEncoded'],
  ['multipart-form', 'multipartForm'],
]);

const at = (data: unknown, path: string): unknown => path.split('.').reduce(memberOf, data);
const listAt = (data: unknown, path: string): unknown[] => [at(data, path) ?? []].flat();
/** A text may come with its media type, and a value with its data type. */
const contentOf = (value: unknown): unknown => at(value, 'content') ?? at(value, 'data') ?? value;
/** A body may be one of several variants. */
const chosen = (body: unknown): unknown =>
  Array.isArray(body) ? at(body.find((variant) => at(variant, 'selected')) ?? body[0], 'body') : body;

function objectAt(data: unknown, name?: string): object {
  const value = name ? memberOf(data, name) : data;
  return isDataObject(value) ? value : {};
}

function rowsAt(data: unknown, path: string): Record<string, unknown>[] {
  return listAt(data, path)
    .filter(isDataObject)
    .map((row) => ({
      ...row,
      value: contentOf(row.value),
      description: contentOf(row.description),
      enabled: row.disabled !== true,
    }));
}

function oauth2Of(auth: unknown): object {
  const parametersOf = (step: string): object[] =>
    rowsAt(auth, `additionalParameters.${step}Request`).map((row) => ({
      ...row,
      sendIn: row.placement === 'header' ? 'headers' : row.placement,
    }));
  return {
    ...objectAt(auth),
    ...objectAt(auth, 'credentials'),
    ...objectAt(auth, 'resourceOwner'),
    grantType: dataText(at(auth, 'flow')).replace('resource_owner_password_credentials', 'password'),
    pkce: Boolean(at(auth, 'pkce')) && at(auth, 'pkce.disabled') !== true,
    credentialsPlacement: at(auth, 'credentials.placement'),
    tokenPlacement: at(auth, 'tokenConfig.placement.query') === undefined ? 'header' : 'url',
    tokenHeaderPrefix: at(auth, 'tokenConfig.placement.header'),
    tokenQueryKey: at(auth, 'tokenConfig.placement.query'),
    additionalParameters: {
      authorization: parametersOf('authorization'),
      token: parametersOf('accessToken'),
      refresh: parametersOf('refreshToken'),
    },
  };
}

function authOf(auth: unknown): object {
  if (!isDataObject(auth)) return { mode: auth };
  const mode = dataText(auth.type);
  const privateKey = at(auth, 'privateKey.value') ?? auth.privateKey;
  return { [mode]: mode === 'oauth2' ? oauth2Of(auth) : { ...auth, privateKey }, mode };
}

function bodyOf(details: unknown, type: unknown): object {
  const body = chosen(at(details, 'body'));
  if (type === 'graphql') return { mode: 'graphql', graphql: body };
  if (type === 'websocket') return { ws: listAt(details, 'message') };
  const written = dataText(at(body, 'type') ?? 'none');
  const mode = BODY_MODES.get(written) ?? written;
  return { [mode]: Array.isArray(at(body, 'data')) ? rowsAt(body, 'data') : at(body, 'data'), mode };
}

function requestOf(details: unknown, runtime: unknown): object {
  const codeOf = (type: string): unknown =>
    rowsAt(runtime, 'scripts').find((script) => script.type === type)?.code;
  return {
    headers: rowsAt(details, 'headers'),
    auth: authOf(at(details, 'auth')),
    script: { req: codeOf('before-request'), res: codeOf('after-response') },
    tests: codeOf('tests'),
    vars: {
      req: rowsAt(runtime, 'variables'),
      res: rowsAt(runtime, 'actions').map((action) => ({
        name: at(action, 'variable.name'),
        value: at(action, 'selector.expression'),
        enabled: action.enabled,
      })),
    },
    assertions: rowsAt(runtime, 'assertions').map(({ expression, operator = 'eq', value, enabled }) => ({
      name: expression,
      value: `${dataText(operator)} ${dataText(value)}`,
      enabled,
    })),
  };
}

export function rootOfOpen(branch: unknown): object {
  const defaults = at(branch, 'request');
  return {
    request: requestOf(defaults, defaults),
    docs: contentOf(at(branch, 'docs')),
    meta: { seq: at(branch, 'info.seq') },
  };
}

export function itemOfOpen(item: unknown, folders: string[] = []): object {
  checkDepth(folders);
  const [name, seq] = [at(item, 'info.name'), at(item, 'info.seq')];
  const type =
    at(item, 'info.type') ?? ['http', 'graphql', 'websocket', 'grpc'].find((kind) => at(item, kind));
  if (type === 'folder' || at(item, 'items')) {
    const items = listAt(item, 'items').map((child) => itemOfOpen(child, [...folders, dataText(name)]));
    return { type: 'folder', name, seq, root: rootOfOpen(item), items };
  }
  const details = memberOf(item, dataText(type));
  const request = {
    ...requestOf(details, at(item, 'runtime')),
    url: at(details, 'url'),
    method: type === 'websocket' ? 'GET' : (at(details, 'method') ?? (type === 'graphql' ? 'POST' : 'GET')),
    params: rowsAt(details, 'params'),
    body: bodyOf(details, type),
    docs: contentOf(at(item, 'docs')),
  };
  const examples = listAt(item, 'examples').map((example) => ({
    name: at(example, 'name'),
    response: {
      ...objectAt(example, 'response'),
      headers: rowsAt(example, 'response.headers'),
      body: { type: at(example, 'response.body.type'), content: at(example, 'response.body.data') },
    },
  }));
  return {
    type: type === 'websocket' ? 'ws' : type,
    name,
    seq,
    request,
    examples,
    settings: at(item, 'settings'),
  };
}

export function environmentOfOpen(environment: unknown): object {
  return { name: at(environment, 'name'), variables: rowsAt(environment, 'variables') };
}

export function fromOpenCollection(data: unknown): object {
  if (at(data, 'bundled') === false && !at(data, 'items'))
    throw new Error(
      'This is only the settings file of a Bruno collection. Export the collection, or zip its folder.',
    );
  return {
    name: at(data, 'info.name'),
    root: rootOfOpen(data),
    items: listAt(data, 'items').map((item) => itemOfOpen(item)),
    environments: listAt(data, 'config.environments').map(environmentOfOpen),
    brunoConfig: {
      proxy: at(data, 'config.proxy'),
      clientCertificates: { certs: at(data, 'config.clientCertificates') },
    },
  };
}
