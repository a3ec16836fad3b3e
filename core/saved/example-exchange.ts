import { decodeUtf8 } from '../bytes';
import { formatBytes } from '../format-quantity';
import type { Exchange } from '../http/exchange';
import { POSTMAN_VARIABLE } from '../http/fill-text';
import { findHeader } from '../http/find-header';
import { withScheme } from '../http/prepare-request';
import { createRequest, type RequestDraft } from '../http/request';
import { fillVariables, type Variables } from '../http/variables';
import type { Example } from './example';
import { HISTORY_LIMITS, type StoredExchange } from './history';

const LANGUAGE_TYPES = new Map([
  ['json', 'application/json'],
  ['xml', 'application/xml'],
  ['html', 'text/html'],
]);

/** Without the query, and with `*` for each part that has no value, which suits a mock's pattern. */
function addressOf({ url, pathVariables, postmanRules }: RequestDraft, variables: Variables): string {
  const { request } = fillVariables(
    createRequest({ url, pathVariables, postmanRules }),
    variables,
    new Map(),
  );
  const open = withScheme(request.url.replace(/[?#].*/s, '')).replace(POSTMAN_VARIABLE, '*');
  return open.replace(/^\w+:\/\/[^/]*\*[^/]*/, '*').replace(/(?<=\/):[^/.]+/g, '*');
}

/** An example as the response view takes it. `saved` is the request that it is kept with. */
export function exchangeOfExample(
  example: Example,
  saved: RequestDraft,
  variables: Variables,
): StoredExchange {
  const { request = saved, status, reason, language = '' } = example;
  // The body is kept as text, so whatever charset the header names, it is UTF-8 here.
  const headers = example.headers.map(({ name, value }) => ({
    name,
    value: /^content-type$/i.test(name) ? value.replace(/(charset=)"?[\w-]+"?/i, '$1utf-8') : value,
  }));
  const implied = findHeader(headers, 'content-type') === undefined && LANGUAGE_TYPES.get(language);
  if (implied) headers.push({ name: 'Content-Type', value: implied });
  const body = new Blob([example.body]);
  const head = {
    method: request.method,
    url: addressOf(request, variables),
    status: status || 200,
    reason,
    headers,
  };
  const response = { ...head, sentHeaders: [], hops: [], firstByteMs: 0 };
  return { exchange: { startedAt: Date.now(), request, response, bodyBytes: body.size }, body };
}

/** Throws an error that says why a response cannot be an example. */
export async function exampleOfExchange(
  name: string,
  { request, response, failure }: Exchange,
  body?: Blob,
): Promise<Example> {
  if (!response || !body || failure) throw new Error('This response is not whole. Send the request again.');
  if (body.size > HISTORY_LIMITS.bodyBytes)
    throw new Error(
      `An example can hold ${formatBytes(HISTORY_LIMITS.bodyBytes)}, and this body is ${formatBytes(body.size)}.`,
    );
  const text = decodeUtf8(new Uint8Array(await body.arrayBuffer()));
  if (text === undefined) throw new Error('An example holds text in UTF-8, and this body is something else.');
  const { status, reason, headers } = response;
  return { name, request, status, reason, headers, body: text };
}
