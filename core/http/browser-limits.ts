import { isComputed } from './auth';
import { authObstacle } from './auth-obstacle';
import { splitUrl } from './encoded-pairs';
import { findHeader } from './find-header';
import { authHeader, enabledHeaders, prepareHead, prepareRequest, withScheme } from './prepare-request';
import type { Header, RequestDraft } from './request';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const REFUSED_METHODS = /^(CONNECT|TRACE|TRACK)$/i;
/** These frame the message, which is the browser's own job. */
const FRAMING_HEADERS = /^(transfer-encoding|upgrade)$/i;
const HANDSHAKE_HEADERS = /^(connection|sec-websocket-(key|version|extensions))$/i;

export function isSocketUrl(url: string): boolean {
  return /^\s*wss?:/i.test(url);
}

function urlObstacle(url: string): string | undefined {
  if (!url) return 'Enter a URL to send the request to.';
  const protocol = URL.parse(url)?.protocol;
  if (!protocol) return 'The URL is not valid. It should look like https://api.example.com/orders.';
  if (!/^(http|ws)s?:$/.test(protocol))
    return `Only http, https, ws and wss URLs can be sent, not ${protocol}`;
  return undefined;
}

function methodObstacle(method: string, request: RequestDraft): string | undefined {
  if (!method) return 'Enter a method, such as GET.';
  if (!TOKEN.test(method)) return `"${method}" is not a valid method: it must be one word of ASCII.`;
  if (REFUSED_METHODS.test(method)) return `A browser cannot send ${method} requests.`;
  if (/^(GET|HEAD)$/i.test(method) && request.body.kind !== 'none' && hasContent(request))
    return `A browser cannot send a body with ${method}. Choose another method, or set the body to None.`;
  return undefined;
}

function hasContent({ body }: RequestDraft): boolean {
  return !('text' in body) || body.text !== '';
}

function headerObstacle({ name, value }: Header, socket: boolean): string | undefined {
  if (!name) return 'A header has a value but no name.';
  if (!TOKEN.test(name)) return `"${name}" is not a valid header name: it must be one word of ASCII.`;
  if (/[\r\n\0]/.test(value))
    return `The value of ${name} holds a line break or NUL, which no header can carry.`;
  if (FRAMING_HEADERS.test(name) || (socket && HANDSHAKE_HEADERS.test(name)))
    return `The browser sets ${name} itself. Switch that header off.`;
  return undefined;
}

function bodyObstacle(request: RequestDraft, headers: readonly Header[]): string | undefined {
  if (request.body.kind === 'file' && !request.body.file) return 'Choose a file for the body.';
  const typedLength = findHeader(headers, 'content-length');
  if (typedLength === undefined) return undefined;
  const length = String(prepareRequest(request).body?.length ?? 0);
  if (typedLength === length) return undefined;
  return `Content-Length is ${typedLength}, but the body has ${length} bytes. Switch that header off: the browser sets it.`;
}

/** Why a browser cannot send this request as shown, if it cannot. Variables must be filled already. */
export function findObstacle(request: RequestDraft): string | undefined {
  const { method, url, headers } = prepareHead(request);
  const socket = isSocketUrl(url);
  const inHead =
    urlObstacle(url) ??
    authObstacle(request.auth, socket) ??
    headers.map((header) => headerObstacle(header, socket)).find(Boolean);
  return inHead ?? (socket ? undefined : (methodObstacle(method, request) ?? bodyObstacle(request, headers)));
}

function rewrittenPath(typed: string): string | undefined {
  const url = URL.parse(typed);
  const path = splitUrl(typed).base.replace(/^[^/]*\/\/[^/\\]*/, '');
  return url && /\\|\/(\.|%2e){1,2}(\/|$)/i.test(path) ? url.pathname : undefined;
}

/** The ways in which a request that can be sent will still differ from what the editor shows. */
export function findAdjustments(request: RequestDraft): string[] {
  const adjustments: string[] = [];
  const path = rewrittenPath(withScheme(request.url.trim()));
  if (path) adjustments.push(`The browser resolves dots and backslashes, so the path goes out as ${path}`);
  const rows = enabledHeaders(request);
  const { auth } = request;
  const signsInHeader = isComputed(auth) && !('place' in auth && auth.place === 'query');
  const replaced = signsInHeader ? 'Authorization' : authHeader(auth)?.name;
  if (replaced && findHeader(rows, replaced) !== undefined)
    adjustments.push(`The Auth tab replaces the typed ${replaced} header.`);
  const names = rows.map(({ name }) => name.toLowerCase());
  const repeated = rows.find((_, at) => names.indexOf(names[at] ?? '') < at);
  if (repeated) adjustments.push(`The browser joins the ${repeated.name} rows into one header.`);
  return adjustments;
}
