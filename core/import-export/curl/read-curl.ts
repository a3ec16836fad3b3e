import { findHeader } from '../../http/find-header';
import { createRequest, type Auth, type Header, type RequestDraft } from '../../http/request';
import { missingBody } from '../reading/missing-file';
import { excerpt, type Notes } from '../reading/notes';
import { appendQuery, bodyFromText, FORM_TYPE, headerRows, withoutHeader } from '../reading/recorded-request';
import { readLogin, SCHEME_OPTIONS } from './curl-auth';
import { DATA_OPTIONS, encodeData, FORM_OPTIONS, readData, readFormPart } from './curl-body';
import { readOptions, WITHOUT_EFFECT, type CurlOption } from './curl-options';
import { findCurl } from './find-curl';

const SESSION_TOKEN = 'x-amz-security-token';
const OPTION_HEADERS = { 'user-agent': 'User-Agent', referer: 'Referer', range: 'Range' };

/** Remembers which options were asked for, so that all the others can be reported. */
class Options {
  private readonly asked = new Set<string>();

  constructor(private readonly given: CurlOption[]) {}

  all(...names: string[]): CurlOption[] {
    for (const name of names) this.asked.add(name);
    return this.given.filter(({ name }) => names.includes(name));
  }

  last(...names: string[]): string | undefined {
    return this.all(...names).at(-1)?.value;
  }

  has(...names: string[]): boolean {
    return this.all(...names).length > 0;
  }

  unused(): string[] {
    return this.given
      .map(({ name }) => name)
      .filter((name) => !this.asked.has(name) && !WITHOUT_EFFECT.has(name));
  }
}

/** The request that curl would send. Like curl, it takes no browser cookies and follows redirects only on `-L`. */
export function readCurl(script: string, notes: Notes): RequestDraft {
  const { words, input } = findCurl(script, notes);
  const options = new Options(readOptions(words));
  const url = readUrl(options, notes);
  const bare = createRequest({
    url,
    headers: headerRows(readHeaders(options, notes), url),
    auth: readAuth(options, notes),
    useCookies: false,
    followRedirects: options.has('location', 'location-trusted'),
  });
  const request = { ...bare, ...readPayload(bare, options, input, notes) };
  const sessionToken = findHeader(request.headers, SESSION_TOKEN);
  if (request.auth.kind === 'aws' && sessionToken) {
    request.auth = { ...request.auth, sessionToken };
    request.headers = withoutHeader(request.headers, SESSION_TOKEN);
  }
  if (options.has('head')) request.method = 'HEAD';
  request.method = options.last('request') ?? request.method;
  const seconds = Number(options.last('max-time'));
  if (Number.isFinite(seconds) && seconds >= 0) request.timeoutSeconds = seconds;
  // Chrome adds --insecure to every plain http request, where it changes nothing.
  if (options.has('insecure') && !/^http:/i.test(url))
    notes.add('--insecure was left out: the browser always checks certificates.');
  for (const name of options.unused())
    notes.add(`The option ${name.length > 1 ? '--' : '-'}${name} was left out.`);
  return request;
}

function readUrl(options: Options, notes: Notes): string {
  const given = options.all('url').map(({ value }) => value);
  // The value of an option that we do not know stands alone too, and must not be taken for the URL.
  const written = given.find((word) => /^https?:\/\//i.test(word)) ?? given[0];
  if (!written) throw new Error('The cURL command has no URL.');
  for (const word of given) {
    if (word !== written) notes.add(`Only one URL was read, and "${excerpt(word)}" was left out.`);
  }
  let url = options.has('globoff') ? written : written.replace(/\\([[\]{}])/g, '$1');
  if (!/^(?:[a-z][a-z\d+.-]*:\/\/|\{\{)/i.test(url)) url = `http://${url}`;
  for (const { value } of options.all('url-query')) {
    url = appendQuery(url, value.startsWith('+') ? value.slice(1) : encodeData(value, notes));
  }
  return url;
}

function readHeaders(options: Options, notes: Notes): Header[] {
  const headers: Header[] = [];
  for (const { value: line } of options.all('header')) {
    const [, name, value, semicolon] = /^(:?[^:]+)(?::([^]+)?|(;))$/.exec(line.trim()) ?? [];
    // To curl, `Name;` is an empty header, and `Name:` takes away one of its own.
    if (name === undefined) notes.add(`"${excerpt(line)}" is not a header, and was left out.`);
    else if (value ?? semicolon) headers.push({ name: name.trim(), value: value?.trim() ?? '' });
  }
  const addDefault = (name: string, value: string | undefined): void => {
    if (value && findHeader(headers, name) === undefined) headers.push({ name, value });
  };
  for (const [option, name] of Object.entries(OPTION_HEADERS)) {
    const value = options.last(option)?.replace(/;auto$/, '');
    addDefault(name, value && option === 'range' ? `bytes=${value}` : value);
  }
  const cookies = options.all('cookie').map(({ value }) => value);
  for (const path of cookies.filter(isCookieFile)) notes.add(`The cookie file "${path}" is not included.`);
  addDefault('Cookie', cookies.filter((cookie) => cookie && !isCookieFile(cookie)).join('; '));
  if (options.has('json'))
    for (const name of ['Content-Type', 'Accept']) addDefault(name, 'application/json');
  return headers;
}

function isCookieFile(value: string): boolean {
  return /^[^={]+$/.test(value);
}

function readAuth(options: Options, notes: Notes): Auth {
  const token = options.last('oauth2-bearer');
  if (token !== undefined) return { kind: 'bearer', token };
  const user = options.last('user');
  if (user === undefined) return { kind: 'none' };
  return readLogin(user, options.all(...SCHEME_OPTIONS).at(-1), notes);
}

function readPayload(
  { url, headers }: RequestDraft,
  options: Options,
  input: Uint8Array | undefined,
  notes: Notes,
): Partial<RequestDraft> {
  const inQuery = options.has('get');
  const upload = options.last('upload-file');
  if (upload !== undefined) return { method: 'PUT', body: missingBody(upload, notes) };
  if (options.has(...FORM_OPTIONS)) {
    const parts = options.all(...FORM_OPTIONS).map((option) => readFormPart(option, notes));
    // curl adds the boundary to a typed multipart Content-Type; here it comes with the body's own.
    return {
      method: 'POST',
      body: { kind: 'multipart', parts },
      headers: withoutHeader(headers, 'content-type'),
    };
  }
  if (!options.has(...DATA_OPTIONS)) return {};
  const data = readData(options.all(...DATA_OPTIONS), input, notes);
  if (inQuery && typeof data === 'string') return { url: appendQuery(url, data) };
  const isTyped = options.all('header').some(({ value }) => /^\s*content-type\s*[:;]/i.test(value));
  const typed =
    isTyped || options.has('json')
      ? headers
      : [...headers, { name: 'Content-Type', value: FORM_TYPE, enabled: true }];
  if (typeof data !== 'string') return { method: 'POST', headers: typed, body: data };
  return { method: 'POST', ...bodyFromText(data, typed, notes) };
}
