import { AUTH_NAMES, type Auth } from '../../http/auth';
import { toBase64 } from '../../http/base64';
import { isSocketUrl } from '../../http/browser-limits';
import { defaultContentType } from '../../http/encode-body';
import { encodeComponent } from '../../http/encoded-pairs';
import { findHeader } from '../../http/find-header';
import { withoutComments } from '../../http/json-comments';
import { withPathValues } from '../../http/path-variables';
import { isBodyPruned, isOverruled } from '../../http/postman-rules';
import { withScheme } from '../../http/prepare-request';
import { createRequest, type Body, type Field, type Part, type RequestDraft } from '../../http/request';
import type { Notes } from '../reading/notes';
import { appendQuery } from '../reading/recorded-request';

export type HttpDialect = 'rest-client' | 'jetbrains';

const BOUNDARY = 'VerbatimFormBoundary';
/** A line that these clients would take for a comment, a file, a script or a variable. */
const SPECIAL_LINE = /^\s*(?:#|\/\/|@\S+\s*=)|^(?:<@?\w*|>>?!?|<>) /m;

export const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ');

function authorization(auth: Auth, dialect: HttpDialect, notes: Notes): string | undefined {
  if (auth.kind === 'none' || auth.kind === 'inherit' || auth.kind === 'api-key') return undefined;
  if (auth.kind === 'bearer') return `Bearer ${auth.token.trim()}`;
  if (auth.kind === 'basic' || auth.kind === 'digest') {
    const { username, password } = auth;
    const hasWords = /^\S+ \S+$/.test(`${username} ${password}`);
    if (auth.kind === 'digest' || hasWords) return `${AUTH_NAMES[auth.kind]} ${username} ${password}`;
    const pair = `${username}:${password}`;
    return `Basic ${pair.includes('{{') ? pair : toBase64(new TextEncoder().encode(pair))}`;
  }
  if (auth.kind === 'aws' && dialect === 'rest-client') {
    const settings = { token: auth.sessionToken, region: auth.region, service: auth.service };
    const given = Object.entries(settings).flatMap(([name, value]) => (value ? `${name}:${value}` : []));
    return ['AWS', auth.accessKey, auth.secretKey, ...given].join(' ');
  }
  if (auth.kind === 'oauth2' && auth.place === 'header') {
    notes.add('OAuth 2.0 became a header. Where it has {{access_token}}, give that a value.');
    return `${auth.headerPrefix} ${auth.token || '{{access_token}}'}`.trim();
  }
  notes.add(`${auth.kind === 'unsupported' ? auth.type : AUTH_NAMES[auth.kind]} auth was left out.`);
  return undefined;
}

function fileLine(name: string, notes: Notes): string {
  notes.add(`The file "${name}" is only named. Put it beside the exported file.`);
  return `< ./${oneLine(name)}`;
}

function writePart({ name, value, file, type = file?.type }: Part, notes: Notes): string[] {
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const fileName = file ? `; filename=${quoted(file.fileName)}` : '';
  const head = [`--${BOUNDARY}`, `Content-Disposition: form-data; name=${quoted(name)}${fileName}`];
  const content = file ? fileLine(file.fileName || 'file', notes) : safeText(value, notes);
  return [...head, ...(type ? [`Content-Type: ${oneLine(type)}`] : []), '', content];
}

/** The format has no escapes. A body must never end its request and start another, or read a file. */
function safeText(text: string, notes: Notes): string {
  if (!SPECIAL_LINE.test(text) && !/^\s*[<>]\s*\{%|^\{\{\S*\s*$(?<!\}\}\s*)/m.test(text)) return text;
  notes.add(
    'The format cannot hold a line that starts with #, //, @, < or >. Save the body as body.txt beside the file.',
  );
  return '< ./body.txt';
}

function writeBody(body: Body, isCommented: boolean, notes: Notes): string {
  switch (body.kind) {
    case 'none':
      return '';
    case 'file':
      return fileLine(body.file?.fileName ?? body.missingPath ?? 'body', notes);
    case 'multipart': {
      const parts = body.parts.filter(({ enabled }) => enabled).flatMap((part) => writePart(part, notes));
      return [...parts, `--${BOUNDARY}--`].join('\n');
    }
    case 'graphql': {
      // REST Client ends the query at its first blank line.
      const query = body.query
        .replace(/^\s*#.*/gm, '')
        .trim()
        .replace(/\n\s*\n/g, '\n');
      return safeText([query, body.variables.trim()].filter(Boolean).join('\n\n'), notes);
    }
    default:
      if (/\r|^\s*\n|\n\s*$/.test(body.text) && body.kind === 'text')
        notes.add('The format keeps no carriage returns, and no blank lines around a body.');
      return safeText(isCommented && body.kind === 'json' ? withoutComments(body.text) : body.text, notes);
  }
}

function writeHeaders(request: RequestDraft, dialect: HttpDialect, notes: Notes): string[] {
  const { auth, body } = request;
  let rows: Field[] = request.headers.filter((row) => row.name.trim() && !isOverruled(row, request));
  const set = (name: string, value: string | undefined): void => {
    const others = rows.filter((row) => !row.enabled || row.name.toLowerCase() !== name.toLowerCase());
    if (value !== undefined) rows = [...others, { name, value, enabled: true }];
  };
  const typed = findHeader(
    rows.filter(({ enabled }) => enabled),
    'content-type',
  );
  set('Authorization', authorization(auth, dialect, notes));
  if (auth.kind === 'api-key' && auth.place === 'header' && auth.name) set(auth.name, auth.value);
  if (body.kind === 'multipart')
    set('Content-Type', `${typed?.split(';')[0] ?? 'multipart/form-data'}; boundary=${BOUNDARY}`);
  else if (typed === undefined) set('Content-Type', defaultContentType(body));
  if (body.kind === 'graphql' && dialect === 'rest-client') set('X-Request-Type', 'GraphQL');
  return rows.map(({ name, value, enabled }) =>
    oneLine(`${enabled ? '' : '# '}${name.replace(/^[\s#/<>@]+/, '')}: ${value}`).trimEnd(),
  );
}

/** The lines of a request whose auth is its own. Nothing if that client cannot send it. */
export function writeHttpRequest(
  given: RequestDraft,
  dialect: HttpDialect,
  notes: Notes,
): string[] | undefined {
  const request: RequestDraft = isBodyPruned(given) ? { ...given, body: { kind: 'none' } } : given;
  const { auth, body, timeoutSeconds } = request;
  const isSocket = isSocketUrl(request.url);
  if (isSocket && dialect === 'rest-client') {
    notes.add('WebSockets were left out: REST Client has none.');
    return undefined;
  }
  const hasKey = auth.kind === 'api-key' && auth.place === 'query' && auth.name;
  const key = hasKey ? `${encodeComponent(auth.name)}=${encodeComponent(auth.value)}` : '';
  const url = appendQuery(withScheme(withPathValues(request.url.trim(), request.pathVariables)), key);
  const isGraphql = body.kind === 'graphql' && dialect === 'jetbrains';
  const method = isSocket ? 'WEBSOCKET' : isGraphql ? 'GRAPHQL' : request.method.replace(/[^\w-]/g, '');
  const fields = body.kind === 'form' ? body.disabled : body.kind === 'multipart' ? body.parts : [];
  if ([...request.disabledParameters, ...fields].some(({ enabled }) => !enabled))
    notes.add('Parameters and fields that are switched off were left out.');
  if (request.literalBraces)
    notes.add('The other client fills in {{names}} that this request sends as written.');
  const text = writeBody(body, Boolean(request.postmanRules), notes);
  const hasTimeout =
    dialect === 'jetbrains' && timeoutSeconds > 0 && timeoutSeconds !== createRequest().timeoutSeconds;
  return [
    ...(request.followRedirects ? [] : ['# @no-redirect']),
    ...(request.useCookies ? [] : ['# @no-cookie-jar']),
    ...(hasTimeout ? [`# @timeout ${Math.ceil(timeoutSeconds)}`] : []),
    oneLine(`${method} ${url}`),
    ...writeHeaders(request, dialect, notes),
    ...(text ? ['', text] : []),
  ];
}
