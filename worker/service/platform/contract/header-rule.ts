import type { Header } from '../../../../core/http/request';

/** One request of this extension: a `fetch` whose URL ends in a fragment of its own, or a tab's WebSocket. */
export type OwnRequest = { kind: 'fetch'; mark: string } | { kind: 'socket'; url: string; tabId: number };

export interface HeaderRule {
  request: OwnRequest;
  set: readonly Header[];
  /** Removed unless `set` has them. */
  remove: readonly string[];
  hideFromResponse?: string;
  /** Resolves once the request's headers have gone out, after which their values need not be held. */
  sent?: Promise<unknown>;
}

/** A browser sends each name once. */
export function joinRepeated(headers: readonly Header[]): Header[] {
  const joined = new Map<string, Header>();
  for (const { name, value } of headers) {
    const key = name.toLowerCase();
    const before = joined.get(key);
    if (before) before.value += `${key === 'cookie' ? ';' : ','} ${value}`;
    else joined.set(key, { name, value });
  }
  return [...joined.values()];
}
