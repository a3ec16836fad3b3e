import { fromBase64, toByteString, utf8ByteString } from '../http/base64';
import type { Exchange } from '../http/exchange';
import { findHeader } from '../http/find-header';
import type { Header } from '../http/request';
import type { Variable } from './environment';
import type { StoredExchange } from './history';
import { tokensSent, withoutToken } from './oauth-secrets';

export type Secret = Pick<Variable, 'name' | 'value'>;

export const HIDDEN = '(hidden)';

/** Stands for a secret on screen. */
export const MASK = '••••••••';

/** A shorter value would match ordinary text everywhere. */
const SHORTEST_SECRET = 4;

/** The browser adds or encodes these, so their values cannot be found by looking for a secret's text. */
const CREDENTIAL_HEADERS = /^(authorization|proxy-authorization|cookie|set-cookie)$/i;

/** A secret as typed, and as URLs, forms and JSON strings spell it. */
function spellings(value: string): string[] {
  const json = JSON.stringify(value).slice(1, -1);
  return [
    value,
    json,
    json.replaceAll('/', '\\/'),
    json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    encodeURIComponent(value.toWellFormed()),
    encodeURI(value.toWellFormed()),
    new URLSearchParams({ '': value }).toString().slice(1),
    new URL(`http://host/?${value.replaceAll('#', '%23')}&`).search.slice(1, -1),
  ];
}

function namesBySpelling(secrets: readonly Secret[]): Map<string, string> {
  const findable = secrets.filter(({ value }) => value.length >= SHORTEST_SECRET);
  return new Map(
    findable.flatMap(({ name, value }) => spellings(value).map((spelling) => [spelling, `{{${name}}}`])),
  );
}

/** Finds every spelling in one pass, longest first, so that no replacement is replaced again. */
function createReplacer(names: ReadonlyMap<string, string>): (text: string) => string {
  const sought = [...names.keys()].filter((spelling) => spelling.length >= SHORTEST_SECRET);
  if (!sought.length) return (text) => text;
  const choices = sought
    .sort((one, other) => other.length - one.length)
    .map((spelling) => spelling.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const pattern = new RegExp(`${choices.join('|')}|\\{\\{[\\w.$ -]+\\}\\}`, 'g');
  return (text) => text.replace(pattern, (found) => names.get(found) ?? found);
}

/** Gives a function that puts each secret's `{{name}}` in place of its value. */
export function createSecretNamer(secrets: readonly Secret[]): (text: string) => string {
  return createReplacer(namesBySpelling(secrets));
}

function hideCredential({ name, value }: Header): Header {
  if (!CREDENTIAL_HEADERS.test(name)) return { name, value };
  if (/authorization$/i.test(name)) return { name, value: value.replace(/^(\S+ )?.*/s, `$1${HIDDEN}`) };
  // What follows the first pair of a `Set-Cookie` is its attributes.
  const pairs = /^set-/i.test(name) ? /^([^=;]*=)?[^;]*/ : /((?:^|; *)[^=;]*=)[^;]*/g;
  return { name, value: value.replace(pairs, `$1${HIDDEN}`) };
}

/** Keys whose values are a choice or bytes, and no one's text. */
const NOT_TEXT = new Set(['kind', 'place', 'clientPlace', 'grant', 'step', 'method', 'base64']);

function replaceInStrings(holder: object, replace: (text: string) => string): void {
  for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
    if (typeof value === 'string' && !NOT_TEXT.has(key)) Reflect.set(holder, key, replace(value));
    else if (typeof value === 'object' && value) replaceInStrings(value, replace);
  }
}

function redactExchange(original: Exchange, replace: (text: string) => string): Exchange {
  const exchange = structuredClone(original);
  exchange.request.auth = withoutToken(exchange.request.auth);
  replaceInStrings(exchange, replace);
  const { response } = exchange;
  if (!response) return exchange;
  response.sentHeaders = response.sentHeaders.map(hideCredential);
  for (const answer of [response, ...response.hops]) answer.headers = answer.headers.map(hideCredential);
  return exchange;
}

/** Works on bytes, so that a body in any encoding keeps all the others. Gives nothing if no secret is in it. */
async function redactBody(body: Blob, names: ReadonlyMap<string, string>): Promise<Blob | undefined> {
  const bytes = new Uint8Array(await body.arrayBuffer());
  // Decoding is far quicker than making a byte string, and most bodies hold no secret.
  const text = new TextDecoder().decode(bytes);
  if (![...names.keys()].some((spelling) => text.includes(spelling))) return undefined;
  const before = toByteString(bytes);
  const after = createReplacer(
    new Map([...names].map(([spelling, name]) => [utf8ByteString(spelling), utf8ByteString(name)])),
  )(before);
  return after === before ? undefined : new Blob([fromBase64(btoa(after))]);
}

/** Puts each secret's `{{name}}` in place of its value, and hides the cookies and credentials on the wire. */
export async function redact(stored: StoredExchange, secrets: readonly Secret[]): Promise<StoredExchange> {
  const names = namesBySpelling(secrets);
  const basic = /^Basic (\S+)/i.exec(
    findHeader(stored.exchange.response?.sentHeaders ?? [], 'authorization') ?? '',
  );
  if (basic?.[1] && stored.exchange.request.auth.kind === 'basic') names.set(basic[1], HIDDEN);
  for (const token of tokensSent(stored.exchange).filter(({ length }) => length >= SHORTEST_SECRET))
    for (const spelling of spellings(token)) if (!names.has(spelling)) names.set(spelling, HIDDEN);

  const exchange = redactExchange(stored.exchange, createReplacer(names));
  const body = names.size && stored.body ? await redactBody(stored.body, names) : undefined;
  return body ? { ...stored, exchange, body, bodyRedacted: true } : { ...stored, exchange };
}
