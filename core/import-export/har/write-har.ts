import { decodeUtf8 } from '../../bytes';
import type { Exchange, Hop } from '../../http/exchange';
import { createRequest } from '../../http/request';
import { usesVariables } from '../../http/variables';
import type { StoredExchange } from '../../saved/history';
import { redact, type Secret } from '../../saved/redact';
import { nameOfRequest } from '../../saved/request-name';
import { CredentialHider } from '../reading/credentials';
import { jsonBlob, type Exported, type ExportOptions } from '../reading/exported';
import { Report } from '../reading/report';
import { harEntries } from './har-entries';

/** A typed credential is also looked for where a server may echo it, unless it could be an ordinary word. */
const SHORTEST_ECHO = 8;

/** `version` is the extension's. */
export async function writeHar(
  history: readonly StoredExchange[],
  options: ExportOptions,
  version: string,
): Promise<Omit<Exported, 'fileName'>> {
  const report = new Report();
  const hider = new CredentialHider();
  // A blob for each entry, so that no string, and no single task, has to hold every body.
  const entries: Blob[] = [];
  for (const original of history) {
    const { exchange, body } = options.includeSecrets
      ? original
      : await withoutSecrets(original, options.secrets, hider);
    const { request, bodyBytes } = original.exchange;
    const notes = report.at(`${request.method} ${nameOfRequest(request)}`);
    if (!body && bodyBytes) notes.add('The body of the response was not kept.');
    if (usesVariables(createRequest({ ...request, url: '', headers: [], auth: { kind: 'none' } }))) {
      notes.add('A request body is kept as typed, so {{variables}} stand in it in place of their values.');
    }
    for (const entry of harEntries(exchange, body && new Uint8Array(await body.arrayBuffer()))) {
      entries.push(new Blob([entries.length > 0 ? ',\n' : '\n', JSON.stringify(entry, null, 2)]));
    }
  }
  for (const name of hider.variableNames)
    report.add('Credentials are replaced by the names of variables.', `{{${name}}}`);
  const creator = JSON.stringify({ name: 'Verbatim JSON', version });
  return {
    content: jsonBlob([
      `{"log": {"version": "1.2", "creator": ${creator}, "entries": [`,
      ...entries,
      '\n]}}',
    ]),
    report: report.lines(),
  };
}

async function withoutSecrets(
  stored: StoredExchange,
  secrets: readonly Secret[],
  hider: CredentialHider,
): Promise<StoredExchange> {
  const known = await redact(stored, secrets);
  const text = known.body && decodeUtf8(new Uint8Array(await known.body.arrayBuffer()));
  const hidden = {
    exchange: hideInExchange(known.exchange, hider),
    body: text ? new Blob([hider.json(text)]) : known.body,
  };
  return redact(
    hidden,
    hider.takeRecent().filter(({ value }) => value.length >= SHORTEST_ECHO),
  );
}

function hideInExchange(exchange: Exchange, hider: CredentialHider): Exchange {
  const { response } = exchange;
  const { auth } = exchange.request;
  const request = hider.request(exchange.request);
  if (!response) return { ...exchange, request };
  const keyName = auth.kind === 'api-key' ? auth.name : undefined;
  const hideInHop = (hop: Hop): Hop => ({
    ...hop,
    url: hider.url(hop.url, keyName),
    headers: hider.rows(hop.headers),
  });
  const sentHeaders = hider.rows(response.sentHeaders, keyName);
  return {
    ...exchange,
    request,
    response: { ...response, ...hideInHop(response), sentHeaders, hops: response.hops.map(hideInHop) },
  };
}
