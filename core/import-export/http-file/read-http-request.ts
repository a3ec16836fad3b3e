import { createAuth, type Auth } from '../../http/auth';
import { splitUrl } from '../../http/encoded-pairs';
import { findHeader } from '../../http/find-header';
import { createRequest, type Field, type RequestDraft } from '../../http/request';
import { readCurl } from '../curl/read-curl';
import { unsupportedAuth, withHttpScheme } from '../foreign/foreign-request';
import { excerpt, type Notes } from '../reading/notes';
import { headerRows, withoutHeader } from '../reading/recorded-request';
import { readHttpBody } from './read-http-body';
import { commentIn, isHeaderLine, type HttpBlock } from './split-http-file';

const REQUEST_LINE = /^(?:([A-Za-z]+)\s+(?!HTTP\/))?(.*?)(?:\s+HTTP\/[\d.]+.*)?$/;
const SOCKET_METHODS = ['WEBSOCKET', 'WS', 'WSS'];
const OTHER_PROTOCOLS = ['GRPC', 'MQTT', 'MQTTS', 'AMQP'];
const SECONDS_IN: Record<string, number> = { ms: 0.001, s: 1, m: 60 };

/** A header that is commented out becomes a row that is switched off. */
function readHeaders(lines: readonly string[], notes: Notes): Field[] {
  return lines.flatMap((line) => {
    const comment = commentIn(line);
    const text = comment ?? line;
    const colon = text.indexOf(':');
    if (isHeaderLine(text) && !text.startsWith('//', colon + 1))
      return {
        name: text.slice(0, colon).trim(),
        value: text.slice(colon + 1).trim(),
        enabled: comment === undefined,
      };
    if (comment === undefined) notes.add(`"${excerpt(line)}" is not a header, and was left out.`);
    return [];
  });
}

/** In an `Authorization` header these clients take credentials as they are, and work the header out. */
function readAuth(header: string, notes: Notes): Auth | undefined {
  const [scheme = '', first = '', ...rest] = header.match(/(?:\{\{.*?\}\}|\S)+/g) ?? [];
  const kind = scheme.toLowerCase();
  if (kind === 'basic' && rest.length === 0 && first.includes(':')) {
    const [username, ...password] = first.split(':');
    return createAuth(kind, { username, password: password.join(':') });
  }
  if (rest.length === 0 || first.includes('=')) return undefined;
  if (kind === 'basic' || kind === 'digest')
    return createAuth(kind, { username: first, password: rest.join(' ') });
  if (kind === 'ntlm' || kind === 'negotiate' || kind === 'cognito') return unsupportedAuth(kind, notes);
  if (kind !== 'aws') return undefined;
  const setting = (name: string): string | undefined =>
    rest.find((word) => word.startsWith(`${name}:`))?.slice(name.length + 1);
  const [sessionToken, region, service] = ['token', 'region', 'service'].map(setting);
  return createAuth('aws', { accessKey: first, secretKey: rest[0], sessionToken, region, service });
}

function readSettings({ directives }: HttpBlock): Partial<RequestDraft> {
  const find = (name: string): string | undefined => directives.find((one) => one.name === name)?.value;
  const [, count, unit = 's'] = /^(\d+)\s*(ms|s|m)?$/.exec(find('timeout') ?? '') ?? [];
  return {
    followRedirects: find('no-redirect') === undefined,
    useCookies: find('no-cookie-jar') === undefined,
    ...(count && { timeoutSeconds: Number(count) * (SECONDS_IN[unit] ?? 1) }),
  };
}

function wholeUrl(target: string, host: string | undefined, notes: Notes): string {
  if (!target.startsWith('/')) return withHttpScheme(target);
  if (host === undefined) notes.add('The URL has no host. Add one before you send it.');
  if (host === undefined || host.includes('://')) return (host ?? '') + target;
  return `${/:8?443$/.test(host) ? 'https' : 'http'}://${host}${target}`;
}

/** For a block whose templates are translated. Nothing if it is not HTTP or a WebSocket. */
export function readHttpRequest(block: HttpBlock, notes: Notes): RequestDraft | undefined {
  const { requestLine, headerLines, bodyLines } = block;
  if (/^curl/i.test(requestLine)) return readCurl([requestLine, ...bodyLines].join('\n'), notes);
  const [, word = 'GET', target = ''] = REQUEST_LINE.exec(requestLine) ?? [];
  const method = word.toUpperCase();
  if (OTHER_PROTOCOLS.includes(method)) {
    notes.add(`${method} requests were left out: a browser cannot send them.`);
    return undefined;
  }
  const rows = readHeaders(headerLines, notes);
  const valueOf = (name: string): string | undefined =>
    findHeader(
      rows.filter(({ enabled }) => enabled),
      name,
    );
  const url = wholeUrl(target, valueOf('host'), notes);
  const auth = readAuth(valueOf('authorization') ?? '', notes);
  const isMarkedGraphql = valueOf('x-request-type')?.toLowerCase() === 'graphql';
  const spent = [
    auth && 'authorization',
    isMarkedGraphql && 'x-request-type',
    target.startsWith('/') && 'host',
  ];
  const headers = rows.filter(
    (row) => !row.enabled || (!spent.includes(row.name.toLowerCase()) && headerRows([row], url).length > 0),
  );
  const request = createRequest({ url, headers, auth: auth ?? { kind: 'inherit' }, ...readSettings(block) });
  if (SOCKET_METHODS.includes(method)) {
    if (bodyLines.length > 0) notes.add('The messages of a WebSocket were left out.');
    return { ...request, url: url.replace(/^http/, 'ws'), headers: withoutHeader(headers, 'content-type') };
  }
  // These clients put a variable's value into a query as it is, as Postman does.
  const isRaw = /=[^&]*\{\{/.test(splitUrl(url).query);
  return {
    ...request,
    method: method === 'GRAPHQL' ? 'POST' : method === 'SSE' ? 'GET' : method,
    ...readHttpBody(bodyLines, headers, isMarkedGraphql || method === 'GRAPHQL', notes),
    ...(isRaw && { postmanRules: true, postmanSettings: { disableBodyPruning: true } }),
  };
}
