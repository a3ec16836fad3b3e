import { encodeForm } from '../../http/encoded-pairs';
import { findHeader } from '../../http/find-header';
import { createRequest, type Header, type RequestDraft } from '../../http/request';
import { withHttpScheme } from '../foreign/foreign-request';
import { missingBody } from '../reading/missing-file';
import type { Notes } from '../reading/notes';
import { appendQuery, bodyFromText, FORM_TYPE, headerRows, withoutHeader } from '../reading/recorded-request';
import { isTable, PowerShellScript, textOf } from './powershell-script';

/** Chrome writes HTTP/2's own fields as headers, without their colons. */
const PSEUDO_HEADERS = ['authority', 'method', 'path', 'scheme'];
const WITHOUT_EFFECT =
  /^(?:usebasicparsing|outfile|passthru|sessionvariable|skiph|erroraction|verbose|allowunencrypted|statuscode|responseheaders)/;

const pairsOf = (table: unknown): Header[] =>
  isTable(table) ? Array.from(table, ([name, value]) => ({ name, value: textOf(value) })) : [];

type Take = (name: string) => unknown;

function readHeaders(take: Take, notes: Notes): Header[] {
  const given = take('headers');
  if (given !== undefined && !isTable(given))
    notes.add('The headers are not spelled out, and were left out.');
  let headers = pairsOf(given);
  if (['method', 'path'].every((name) => findHeader(headers, name) !== undefined))
    headers = headers.filter(({ name }) => !PSEUDO_HEADERS.includes(name));
  const session = pairsOf(take('websession'));
  const more = {
    'User-Agent': take('useragent') ?? findHeader(session, 'useragent'),
    Cookie: findHeader(session, 'cookie'),
    'Content-Type': take('contenttype'),
  };
  for (const [name, value] of Object.entries(more))
    if (value !== undefined)
      headers = [...withoutHeader(headers, name.toLowerCase()), { name, value: textOf(value) }];
  return headers;
}

function readPayload(
  { method, url, headers }: RequestDraft,
  take: Take,
  notes: Notes,
): Partial<RequestDraft> {
  const [body, form, file] = ['body', 'form', 'infile'].map(take);
  if (file !== undefined) return { body: missingBody(textOf(file), notes) };
  if (isTable(form)) {
    const parts = pairsOf(form).map((pair) => ({ ...pair, enabled: true }));
    return { body: { kind: 'multipart', parts }, headers: withoutHeader(headers, 'content-type') };
  }
  const text = isTable(body) ? encodeForm(pairsOf(body)).replaceAll('%20', '+') : textOf(body);
  if (isTable(body) && method === 'GET') return { url: appendQuery(url, text) };
  if (!text) return {};
  const isForm = findHeader(headers, 'content-type') === undefined && (method === 'POST' || isTable(body));
  return bodyFromText(
    text,
    isForm ? [...headers, { name: 'Content-Type', value: FORM_TYPE, enabled: true }] : headers,
    notes,
  );
}

/** The request that `Invoke-WebRequest` or `Invoke-RestMethod` would send. */
export function readPowerShell(script: string, notes: Notes): RequestDraft {
  const { parameters, unnamed } = new PowerShellScript(script, notes).findWebCall();
  // A parameter's name may be cut short.
  const take: Take = (name) => {
    const written = [...parameters.keys()].find((key) => key.length >= 3 && name.startsWith(key)) ?? name;
    const value = parameters.get(written);
    parameters.delete(written);
    return value;
  };
  const url = withHttpScheme(textOf(take('uri') ?? unnamed[0]));
  if (!url) throw new Error('The PowerShell command has no URL.');
  const [seconds, token] = [Number(take('timeoutsec')), take('token')];
  if (token !== undefined) take('authentication');
  const bare = createRequest({
    method: textOf(take('method') ?? take('custommethod') ?? 'GET').toUpperCase(),
    url,
    headers: headerRows(readHeaders(take, notes), url),
    useCookies: false,
    followRedirects: take('maximumredirection') !== 0,
    ...(token !== undefined && { auth: { kind: 'bearer', token: textOf(token) } }),
    ...(seconds >= 0 && Number.isFinite(seconds) && { timeoutSeconds: seconds }),
  });
  const request = { ...bare, ...readPayload(bare, take, notes) };
  for (const name of parameters.keys())
    if (!WITHOUT_EFFECT.test(name)) notes.add(`The parameter -${name} was left out.`);
  return request;
}
