import { decodeComponent, encodeComponent, splitUrl } from '../../http/encoded-pairs';
import { outsideVariables, POSTMAN_VARIABLE } from '../../http/fill-text';
import { withScheme } from '../../http/prepare-request';
import type { RequestDraft } from '../../http/request';
import type { PostmanUrl } from './postman-schema';
import { rowWriter } from './postman-rows';

type UrlMembers = Pick<RequestDraft, 'url' | 'disabledParameters' | 'pathVariables'>;

function joinUrl({ protocol, auth, host, port, path, query, hash }: PostmanUrl): string {
  const escape = (text: string, marks: RegExp): string =>
    outsideVariables(text, (piece) => piece.replace(marks, encodeURIComponent), POSTMAN_VARIABLE);
  const pairs = query
    .filter(({ disabled }) => !disabled)
    .map(({ key, value }) => escape(key, /[&#=]/g) + (value === null ? '' : `=${escape(value, /[&#]/g)}`));
  return [
    protocol && `${protocol.replace(/:\/\/$/, '')}://`,
    auth && `${auth.user}${auth.password && `:${auth.password}`}@`,
    host?.join('.'),
    port && `:${port}`,
    path?.map((segment) => `/${segment}`).join(''),
    pairs.length > 0 ? `?${pairs.join('&')}` : '',
    hash && `#${hash}`,
  ].join('');
}

export function readPostmanUrl(source: PostmanUrl): UrlMembers {
  const pathVariables = source.variable.map(({ key, id, value }) => ({ name: key || id, value }));
  return {
    // Postman sends what the parts say, and `raw` is only a copy of them.
    url: source.host ? joinUrl(source) : source.raw,
    disabledParameters: source.query
      .filter(({ disabled }) => disabled)
      .map(({ key, value }) => ({
        name: decodeComponent(key),
        value: decodeComponent(value ?? ''),
        enabled: false,
      })),
    ...(pathVariables.length > 0 && { pathVariables }),
  };
}

/** A variable's name may hold any of a URL's marks, so it is out of sight while the URL is cut. */
function maskVariables(text: string): { masked: string; unmask: (part: string) => string } {
  const variables: string[] = [];
  let mark = '\u{e000}';
  while (text.includes(mark)) mark += '\u{e001}';
  const masked = text.replace(POSTMAN_VARIABLE, (written) => `${mark}${variables.push(written) - 1};`);
  const pattern = new RegExp(`${mark}(\\d+);`, 'gu');
  return { masked, unmask: (part) => part.replace(pattern, (_, at: string) => variables[Number(at)] ?? '') };
}

const BASE = /^(?:([^/]*):\/\/)?(?:([^/:]*)(?::([^/]*))?@)?([^/]*?)(?::([^/:\]]+))?(?:\/(.*))?$/s;

export function writePostmanUrl(request: RequestDraft): object {
  const raw = request.postmanRules ? request.url : withScheme(request.url.trim());
  const { masked, unmask } = maskVariables(raw);
  const { base, query, fragment } = splitUrl(masked);
  const parts: (string | undefined)[] = BASE.exec(base) ?? [];
  const [, protocol, user, password, , port] = parts.map((part) => part && unmask(part));
  const [host = '', path] = [parts[4], parts[6]];

  const queryRow = rowWriter(request, 'query');
  const pairs = (masked[base.length] === '?' ? query.split('&') : []).map((pair) => {
    const [key = '', ...value] = pair.split('=').map(unmask);
    const row = queryRow({ name: decodeComponent(key), value: '', enabled: true });
    return { ...row, key, value: value.length > 0 ? value.join('=') : null };
  });
  const disabled = request.disabledParameters.map((row) => ({
    ...queryRow(row),
    key: encodeComponent(row.name),
    value: encodeComponent(row.value),
  }));
  const pathRow = rowWriter(request, 'path');
  return {
    raw,
    protocol,
    auth: user === undefined ? undefined : { user, password },
    host: host.split('.').map(unmask),
    port,
    path: path?.split('/').map(unmask),
    query: [...pairs, ...disabled],
    hash: unmask(fragment.slice(1)) || undefined,
    variable: request.pathVariables?.map((variable) => pathRow({ ...variable, enabled: true })),
  };
}
