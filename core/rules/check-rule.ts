import { describeError } from '../describe-error';
import { formatBytes } from '../format-quantity';
import { BODILESS_STATUSES } from './bodiless-statuses';
import { parseOrigin, webOriginOf } from './origin';
import type { ActionOf, Rule } from './profile';
import { parsePattern, type UrlPattern } from './url-pattern';
import { parseValuePath } from './value-path';

const MAX_DELAY_MS = 600_000;
/** A rule's body travels to every page of its origins as that page loads. */
export const MAX_RULE_BODY_LENGTH = 5_000_000;

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

function refuse(cause: string): never {
  throw new Error(cause);
}

/** Why a rule cannot be used, in a sentence for its author, or nothing if it can. */
export function findRuleFault(rule: Rule): string | undefined {
  try {
    checkRule(rule);
    return undefined;
  } catch (error) {
    return describeError(error);
  }
}

function checkRule({ origins, pattern: patternText, methods, action }: Rule): void {
  const [origin = refuse('Name the origin of your app, such as http://localhost:3000.')] = origins;
  for (const text of origins)
    if (parseOrigin(text) !== text) refuse(`Write the origin "${text}" as ${parseOrigin(text)}.`);
  const pattern = parsePattern(patternText, origin);
  for (const method of methods)
    if (!TOKEN.test(method) || method !== method.toUpperCase()) refuse(`"${method}" is not an HTTP method.`);

  switch (action.kind) {
    case 'headers':
      return checkHeaders(action);
    case 'cors':
      return checkCors(origins, pattern);
    case 'body':
      return checkBody(action, methods);
    case 'mock':
      return checkMock(action);
    case 'redirect':
      return checkRedirect(action.to, pattern);
    case 'delay':
      if (!(action.milliseconds >= 1 && action.milliseconds <= MAX_DELAY_MS))
        refuse('A delay is from 1 to 600,000 milliseconds.');
  }
}

export function checkHeader(name: string, value: string): void {
  if (name === '') refuse('Enter the name of the header.');
  if (!TOKEN.test(name)) refuse(`"${name}" is not a header name: it may not have spaces, colons or accents.`);
  if (/[\r\n\0]/.test(value)) refuse(`The value of ${name} has a line break or a null character.`);
}

function checkHeaders({ changes }: ActionOf<'headers'>): void {
  if (changes.length === 0) refuse('Add a header to set or remove.');
  const seen = new Set<string>();
  for (const { of, name, value } of changes) {
    checkHeader(name, value);
    if (/^(content-length|transfer-encoding)$/i.test(name))
      refuse(`${name} tells where the body ends, so only the browser and the server set it.`);
    const key = `${of} ${name.toLowerCase()}`;
    if (seen.has(key)) refuse(`The ${of} header ${name} is changed twice. Keep one of the rows.`);
    seen.add(key);
  }
}

function checkCors(origins: readonly string[], pattern: UrlPattern): void {
  if (origins.length > 1) refuse('Allow CORS is for one app origin. Make a rule for each.');
  if (pattern.origin.includes('*'))
    refuse(
      'Allow CORS needs one exact API origin, such as https://api.example.com. It is never for all sites.',
    );
  if (origins.includes(pattern.origin))
    refuse('An app can always read its own origin. Name the origin of the API in the URL pattern.');
}

function checkBody({ mode, values, text }: ActionOf<'body'>, methods: readonly string[]): void {
  if (methods.length > 0 && methods.every((method) => method === 'GET' || method === 'HEAD'))
    refuse('GET and HEAD calls have no body. Choose another method.');
  if (mode === 'replace') return checkLength(text);
  if (values.length === 0) refuse('Add a value to set.');
  for (const { path, value } of values) {
    parseValuePath(path);
    checkLength(value);
    try {
      JSON.parse(value);
    } catch {
      refuse(`The value for ${path} is not JSON. A string needs its quotes: "text".`);
    }
  }
}

function checkMock({ status, headers, body }: ActionOf<'mock'>): void {
  if (!Number.isInteger(status) || status < 200 || status > 599) refuse('A status is from 200 to 599.');
  if (body !== '' && BODILESS_STATUSES.includes(status)) refuse(`A ${status} response cannot have a body.`);
  checkLength(body);
  for (const { name, value } of headers.filter((header) => header.enabled)) {
    checkHeader(name, value);
    if (/^set-cookie2?$/i.test(name))
      refuse('A mock cannot set cookies: it never passes through the network.');
    if (/[\u0100-\uffff]/.test(value)) refuse(`The value of ${name} has characters outside Latin-1.`);
  }
}

function checkLength(body: string): void {
  if (body.length > MAX_RULE_BODY_LENGTH)
    refuse(`A body in a rule can be at most ${formatBytes(MAX_RULE_BODY_LENGTH)}.`);
}

function checkRedirect(to: string, pattern: UrlPattern): void {
  const authority = /^https?:\/\/([^/?#\\]+)/i.exec(to)?.[1];
  if (authority && /[*@]/.test(authority))
    refuse('The host to redirect to must be exact, with no "*", user name or password.');
  if (!authority || !webOriginOf(to))
    refuse('Enter the whole URL to redirect to, such as http://localhost:4000/api/*.');
  if (to.split('*').length > pattern.path.split('*').length)
    refuse('The URL to redirect to has more "*" than the path of the URL pattern.');
}
