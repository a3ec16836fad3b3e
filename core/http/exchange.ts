import type { Header, RequestDraft } from './request';

/** A response that redirected, and the request that it answered. */
export interface Hop {
  method: string;
  url: string;
  status: number;
  headers: Header[];
}

/** All of a response but its body. */
export interface ResponseHead {
  /** The method and URL of the last request, after any redirects. */
  method: string;
  url: string;
  status: number;
  reason: string;
  headers: Header[];
  /** The headers that really went out, as the browser reported them. */
  sentHeaders: Header[];
  hops: Hop[];
  firstByteMs: number;
}

/** One request and what came of it. */
export interface Exchange {
  /** Milliseconds since 1970. */
  startedAt: number;
  request: RequestDraft;
  /** Missing while waiting, and when no response came. */
  response?: ResponseHead;
  bodyBytes?: number;
  totalMs?: number;
  /** Why the request or its body failed, in plain words. */
  failure?: string;
}
