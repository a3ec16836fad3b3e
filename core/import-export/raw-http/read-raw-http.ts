import { decodeUtf8 } from '../../bytes';
import { findHeader } from '../../http/find-header';
import { withScheme } from '../../http/prepare-request';
import { createRequest, type Header, type RequestDraft } from '../../http/request';
import { excerpt, type Notes } from '../reading/notes';
import { bodyFromText, headerRows, withoutHeader } from '../reading/recorded-request';

const REQUEST_LINE = /^([A-Z-]+) +(.+?)(?: +HTTP\/[\d.]+)?\s*$/;
const HEADER = /^(:?[^\s:]+):(.*)$/;

/** Chrome's list of headers, when selected and copied, has a name and its value on two lines. */
function joinPairs(lines: readonly string[]): string[] {
  if (!/^:\w+:?$/.test(lines[0]?.trim() ?? '')) return [...lines];
  return lines.flatMap((name, at) =>
    at % 2 ? [] : `${name.trim().replace(/:$/, '')}: ${lines[at + 1] ?? ''}`,
  );
}

function readHeaders(lines: readonly string[], notes: Notes): Header[] {
  const headers: Header[] = [];
  for (const line of lines) {
    const [, name, value = ''] = HEADER.exec(line.trim()) ?? [];
    const last = headers.at(-1);
    if (name) headers.push({ name, value: value.trim() });
    else if (last && /^\s/.test(line)) last.value += ` ${line.trim()}`;
    else if (line.trim()) notes.add(`"${excerpt(line)}" is not a header, and was left out.`);
  }
  return headers;
}

/** HTTP/1 does not say whether it went over TLS. */
function readUrl(target: string, headers: readonly Header[], notes: Notes): string {
  if (!target.startsWith('/')) return withScheme(target);
  const host = findHeader(headers, ':authority') ?? findHeader(headers, 'host');
  if (!host) throw new Error('The request names no host. Add a line such as "Host: example.com".');
  const pages = ['origin', 'referer'].map((name) => URL.parse(findHeader(headers, name) ?? ''));
  const scheme =
    findHeader(headers, ':scheme') ??
    pages.find((page) => page?.host === host)?.protocol.slice(0, -1) ??
    { 80: 'http', 443: 'https' }[/:(\d+)$/.exec(host)?.[1] ?? ''];
  if (scheme) return `${scheme}://${host}${target}`;
  const url = withScheme(host + target);
  if (!host.startsWith('{{')) notes.add(`The request names no scheme, so ${url.split(':')[0]} was guessed.`);
  return url;
}

function joinChunks(body: string): string | undefined {
  const pieces = body.split(/(?:^|\r?\n)[\da-f]+(?:;.*)?(?:\r?\n|$)/i);
  return pieces.length > 2 && pieces[0] === '' ? pieces.slice(1, -1).join('') : undefined;
}

/** A paste gains and loses line ends. `Content-Length` tells which are the body's own. */
function readBody(pasted: string, headers: readonly Header[], notes: Notes): string {
  if (/chunked/i.test(findHeader(headers, 'transfer-encoding') ?? '')) return joinChunks(pasted) ?? pasted;
  const length = Number(findHeader(headers, 'content-length'));
  const bare = pasted.replace(/(?<![\r\n])[\r\n]+$/, '');
  if (!(length > 0)) return bare;
  for (const candidate of [pasted, `${bare.replace(/\r?\n/g, '\r\n')}\r\n`]) {
    const bytes = new TextEncoder().encode(candidate);
    const [body, rest] = [decodeUtf8(bytes.subarray(0, length)), decodeUtf8(bytes.subarray(length))];
    if (bytes.length >= length && body !== undefined && rest?.trim() === '') return body;
  }
  notes.add(
    bare
      ? `The body is not the ${length} bytes that Content-Length says.`
      : 'The copy does not hold the body. Add it under Body.',
  );
  return bare;
}

/** A request as it goes over the wire, as proxies and DevTools show it, or as a manual prints it. */
export function readRawHttp(pasted: string, notes: Notes): RequestDraft {
  const text = pasted
    .trimStart()
    .replace(/^```.*\r?\n([^]*?)\r?\n```\s*$/, '$1')
    .replace(/^(?:#.*\r?\n\s*)+/, '');
  if (/^###/m.test(text) && /^###.*\s+(?:[#/@].*\s+)*[A-Z]+ +\S/m.test(text))
    throw new Error('These are several requests. Choose "Import" in the workbench, or paste one of them.');
  const blank = /\r?\n[ \t]*\r?\n/.exec(text);
  const lines = joinPairs(text.slice(0, blank?.index).split(/\r?\n/));
  let [, method, target] = REQUEST_LINE.exec(lines[0] ?? '') ?? [];
  if (method) lines.shift();
  while (/^\s*[?&]/.test(lines[0] ?? '')) target += lines.shift()?.trim() ?? '';
  const headers = readHeaders(lines, notes);
  method ??= findHeader(headers, ':method') ?? 'GET';
  const url = readUrl(target ?? findHeader(headers, ':path') ?? '/', headers, notes);
  const body = readBody(blank ? text.slice(blank.index + blank[0].length) : '', headers, notes);
  const stale = ['transfer-encoding', 'connection', ...(target?.startsWith('/') ? ['host'] : [])];
  const rows = stale.reduce((kept, name) => withoutHeader(kept, name), headerRows(headers, url));
  return createRequest({
    method,
    url,
    headers: rows,
    useCookies: false,
    ...(body && bodyFromText(body, rows, notes)),
  });
}
