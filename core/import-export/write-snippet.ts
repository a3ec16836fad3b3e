import { decodeUtf8 } from '../bytes';
import { toBase64 } from '../http/base64';
import { findObstacle, isSocketUrl } from '../http/browser-limits';
import type { Generators } from '../http/dynamic-variables';
import { prepareRequest } from '../http/prepare-request';
import type { Header, RequestDraft } from '../http/request';
import { describeUnknown, fillVariables, type Variables } from '../http/variables';
import { curlSnippet } from './snippets/curl-snippet';
import { fetchSnippet } from './snippets/fetch-snippet';
import { pythonSnippet } from './snippets/python-snippet';
import { snippetAuth } from './snippets/snippet-auth';
import type { SnippetRequest } from './snippets/snippet-request';

const WRITERS = { cURL: curlSnippet, fetch: fetchSnippet, Python: pythonSnippet };
export type SnippetLanguage = keyof typeof WRITERS;

export interface Snippet {
  text: string;
  /** The secret variables that the request uses, and whose values are not in the text. */
  leftOut: string[];
  /** A token or signature that is not in the text either. Authorize the request first to have it there. */
  withheld?: string;
}

/** Code that sends the request. A variable in `secretNames` becomes a placeholder such as `YOUR_TOKEN`. */
export function writeSnippet(
  language: SnippetLanguage,
  draft: RequestDraft,
  variables: Variables = new Map(),
  secretNames: readonly string[] = [],
  generators?: Generators,
): Snippet {
  const isOpen = ([name]: [string, string]): boolean => !secretNames.includes(name);
  const { unknown } = fillVariables(draft, new Map([...variables].filter(isOpen)));
  const leftOut = unknown.filter((name) => secretNames.includes(name));
  const placeholders = leftOut.map(
    (name) => [name, `YOUR_${name.toUpperCase().replace(/\W+/g, '_')}`] as const,
  );
  const filled = fillVariables(draft, new Map([...variables, ...placeholders]), generators);
  if (filled.unknown.length > 0) throw new Error(describeUnknown(filled.unknown));
  checkSendable(filled.request, language);
  const { request: spelled, login, withheld } = snippetAuth(filled.request, language === 'cURL');
  const request = { ...toSnippetRequest(spelled), login };
  // In Base64, a placeholder would pass for the password.
  const { auth } = filled.request;
  const hidesBasic =
    auth.kind === 'basic' && placeholders.some(([, mark]) => (auth.username + auth.password).includes(mark));
  const authorization = request.headers.find(({ name }) => /^authorization$/i.test(name));
  if (hidesBasic && authorization) authorization.value = 'Basic YOUR_CREDENTIALS_IN_BASE64';
  return { text: WRITERS[language](request), leftOut, ...(withheld && { withheld }) };
}

function checkSendable(request: RequestDraft, language: SnippetLanguage): void {
  if (isSocketUrl(request.url)) throw new Error(`A WebSocket connection cannot be copied as ${language}.`);
  // curl and Python can send what a browser cannot: TRACE, or a body with GET.
  const isBrowserLimit = language !== 'fetch' && /^(?:GET|TRACE)$/.test(request.method);
  const obstacle = findObstacle(isBrowserLimit ? { ...request, method: 'POST' } : request);
  if (obstacle) throw new Error(obstacle);
}

function toSnippetRequest(request: RequestDraft): SnippetRequest {
  const { method, url, headers, body } = prepareRequest(request);
  const { useCookies, followRedirects } = request;
  const head = { method, url, headers: joinNamesakes(headers), useCookies, followRedirects };
  if (!body || (body.length === 0 && /^(?:GET|HEAD)$/i.test(method))) return head;
  const text = decodeUtf8(body);
  // No command-line argument can hold a NUL.
  return { ...head, body: text === undefined || text.includes('\0') ? { base64: toBase64(body) } : { text } };
}

/** As the browser joins them. */
function joinNamesakes(headers: readonly Header[]): Header[] {
  const joined = new Map<string, Header>();
  for (const { name, value } of headers) {
    const key = name.toLowerCase();
    const earlier = joined.get(key);
    if (earlier) earlier.value += (key === 'cookie' ? '; ' : ', ') + value;
    else joined.set(key, { name, value });
  }
  return [...joined.values()];
}
