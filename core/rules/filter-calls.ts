import type { CallSummary } from './recorded-call';
import { KIND_LABELS } from './rule-kinds';

function searchTextOf({ method, url, status, api, failure, acting }: CallSummary): string {
  const statusClass = status && `${String(status)[0]}xx`;
  const rules = acting.map((kind) => KIND_LABELS[kind]);
  return [method, url, status, statusClass, api, failure && 'failed', ...rules].join(' ').toLowerCase();
}

/** Keeps the calls that have every word of the filter, and none of the words that start with `-`. */
export function filterCalls(calls: readonly CallSummary[], filter: string): CallSummary[] {
  const words = filter.toLowerCase().match(/\S+/g) ?? [];
  return calls.filter((call) => {
    const text = searchTextOf(call);
    return words.every((word) => (/^-./.test(word) ? !text.includes(word.slice(1)) : text.includes(word)));
  });
}
