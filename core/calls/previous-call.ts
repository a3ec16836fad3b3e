import type { CallSummary } from '../rules/recorded-call';

const placeOf = ({ method, url, operation }: CallSummary): string =>
  `${method} ${url.replace(/\?.*/s, '')} ${operation}`;

/** The latest earlier call with the same method, path and operation that has a body to compare with. */
export function previousCall(calls: readonly CallSummary[], call: CallSummary): CallSummary | undefined {
  const place = placeOf(call);
  return calls
    .slice(0, Math.max(0, calls.indexOf(call)))
    .findLast((earlier) => earlier.body?.bytes && !earlier.lacksBody && placeOf(earlier) === place);
}
