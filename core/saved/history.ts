import * as v from 'valibot';
import { exchangeSchema, type Exchange } from '../http/exchange';

export const HISTORY_LIMITS = { entries: 500, bodyBytes: 5_000_000, totalBytes: 200_000_000 };

/** An exchange with the body of its response, if that was kept. */
export interface StoredExchange {
  exchange: Exchange;
  body?: Blob;
  /** The body is not as it arrived: each secret in it was replaced by its `{{name}}`. */
  bodyRedacted?: boolean;
}

export interface HistoryEntry extends StoredExchange {
  id: string;
  /** The collection whose variables the request was sent with. */
  collectionId?: string;
}

/** An entry as plain JSON. The text of `body` is a blob URL in a message, and base64 in a backup. */
export const encodedHistoryEntrySchema = v.object({
  id: v.string(),
  collectionId: v.optional(v.string()),
  exchange: exchangeSchema,
  body: v.optional(v.string()),
  bodyRedacted: v.optional(v.boolean()),
});
export type EncodedHistoryEntry = v.InferOutput<typeof encodedHistoryEntrySchema>;

/** What the list shows and searches. It is stored apart from its entry, so that the list opens quickly. */
export interface HistorySummary {
  id: string;
  startedAt: number;
  method: string;
  url: string;
  status?: number;
  totalMs?: number;
  /** Lower case. */
  searchText: string;
  storedBytes: number;
}

const SEARCHED_LENGTH = 1000;

export function summarize({ id, exchange, body }: HistoryEntry): HistorySummary {
  const { startedAt, request, response, totalMs, failure } = exchange;
  const sentText = 'text' in request.body ? request.body.text : 'query' in request.body && request.body.query;
  const searched = [request.method, request.url, response?.url, response?.status, failure, sentText];
  return {
    id,
    startedAt,
    method: request.method,
    url: request.url.slice(0, SEARCHED_LENGTH),
    status: response?.status,
    totalMs,
    searchText: searched
      .map((part) => (part ? String(part).slice(0, SEARCHED_LENGTH).toLowerCase() : ''))
      .join('\n'),
    storedBytes: JSON.stringify(exchange).length + (body?.size ?? 0),
  };
}

export function newestFirst(summaries: readonly HistorySummary[]): HistorySummary[] {
  return summaries.toSorted((one, other) => other.startedAt - one.startedAt);
}

/** The oldest entries, which have to go for the rest to be within the limits. */
export function overflowOf(summaries: readonly HistorySummary[]): HistorySummary[] {
  let bytes = 0;
  return newestFirst(summaries).filter((summary, newer) => {
    bytes += summary.storedBytes;
    return newer >= HISTORY_LIMITS.entries || (newer > 0 && bytes > HISTORY_LIMITS.totalBytes);
  });
}
