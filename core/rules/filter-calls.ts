import type { CallSummary } from './recorded-call';
import { KIND_LABELS } from './rule-kinds';

function searchTextOf({ method, url, operation, status, api, failure, acting }: CallSummary): string {
  const statusClass = status && `${String(status)[0]}xx`;
  const rules = acting.map((kind) => KIND_LABELS[kind]);
  return [method, url, operation, status, statusClass, api, failure && 'failed', ...rules]
    .join(' ')
    .toLowerCase();
}

/** Keeps the calls that have every word of the filter, and none of the words that start with `-`. */
export function filterCalls(calls: readonly CallSummary[], filter: string): readonly CallSummary[] {
  const words = filter.toLowerCase().match(/\S+/g) ?? [];
  if (words.length === 0) return calls;
  return calls.filter((call) => {
    const text = searchTextOf(call);
    return words.every((word) => (/^-./.test(word) ? !text.includes(word.slice(1)) : text.includes(word)));
  });
}
