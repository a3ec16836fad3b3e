import { formatBytes } from '../../format-quantity';
import type { Exchange } from '../../http/exchange';
import type { Header } from '../../http/request';
import { statusReason } from '../../http/status-reason';
import type { Path } from '../../json/path';
import { formatPath } from '../../json/path-syntax';
import type { Additions } from '../../saved/additions';
import { HISTORY_LIMITS, type StoredExchange } from '../../saved/history';
import { nameOfRequest } from '../../saved/request-name';
import { checkShape } from '../reading/check-shape';
import type { ImportSource } from '../reading/import-format';
import type { Notes } from '../reading/notes';
import { readBase64 } from '../reading/read-base64';
import type { Report } from '../reading/report';
import { entrySchema, harSchema, type HarContent, type HarEntry } from './har-schema';
import { readHarRequest } from './read-har-request';

export function readHar({ data: json }: Pick<ImportSource, 'data'>, report: Report): Additions {
  const { version, entries } = checkShape(harSchema, json).log;
  if (!/^(?:1\.|$)/.test(version))
    throw new Error(`The file is HAR ${version}, and only HAR 1.2 can be read.`);
  const history = entries.flatMap((source, at) => {
    const path = ['log', 'entries', at];
    const entry = checkShape(entrySchema, source, path);
    const { method, url } = entry.request;
    if (/^(?:(?:http|ws)s?:|\{\{)/i.test(url))
      return readEntry(entry, path, report.at(`${method} ${nameOfRequest({ url })}`));
    report.add('Entries that are not HTTP or WebSocket requests were left out.', `entry ${at + 1}`);
    return [];
  });
  if (history.length === 0) throw new Error('The HAR log holds no HTTP requests.');
  return { history };
}

function withoutPseudoHeaders(headers: readonly Header[]): Header[] {
  return headers.filter(({ name }) => !name.startsWith(':'));
}

function readEntry(entry: HarEntry, path: Path, notes: Notes): StoredExchange {
  const { status, statusText, headers, content, _error: error } = entry.response;
  const request = readHarRequest(entry.request, [...path, 'request'], notes);
  const totalMs = entry.time < 0 ? undefined : entry.time;
  const exchange: Exchange = { startedAt: Date.parse(entry.startedDateTime), request, totalMs };
  if (typeof error === 'string' && error) exchange.failure = error;
  if (entry._webSocketMessages.length > 0) notes.add('WebSocket messages were left out.');
  if (status <= 0)
    return { exchange: { failure: 'The file records no response to this request.', ...exchange } };

  // Each hop of a redirect is an entry of its own, so a resend should end where this one did.
  if (status >= 300 && status < 400 && status !== 304) request.followRedirects = false;
  exchange.response = {
    method: request.method,
    url: request.url,
    status,
    reason: statusText || statusReason(status),
    headers: withoutPseudoHeaders(headers),
    sentHeaders: withoutPseudoHeaders(entry.request.headers),
    hops: [],
    firstByteMs: Math.max(0, (totalMs ?? 0) - Math.max(0, entry.timings.receive)),
  };
  const body = readContent(content, [...path, 'response', 'content', 'text'], notes);
  exchange.bodyBytes = body?.size ?? (content.size < 0 ? undefined : content.size);
  if (!body || body.size <= HISTORY_LIMITS.bodyBytes) return { exchange, body };
  notes.add(`Response bodies of over ${formatBytes(HISTORY_LIMITS.bodyBytes)} were left out.`);
  return { exchange };
}

function readContent({ text, encoding, size }: HarContent, path: Path, notes: Notes): Blob | undefined {
  if (text) return new Blob([encoding === 'base64' ? readBase64(text, formatPath(path, 'jsonpath')) : text]);
  if (size > 0) notes.add('The file does not hold the body of the response.');
  return size === 0 ? new Blob([]) : undefined;
}
