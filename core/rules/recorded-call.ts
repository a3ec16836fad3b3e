import type { CapturedBody, CapturedCall } from './captured-call';

export type CallId = number;

/** A row of the list: no headers, no bodies. */
export interface CallSummary extends Pick<CapturedCall, 'method' | 'url' | 'acting' | 'totalMs' | 'failure'> {
  id: CallId;
  /** How the page made it, such as `fetch`. */
  api?: string;
  /** Of GraphQL or JSON-RPC. */
  operation?: string;
  status?: number;
  /** Of the response. `cut` means that it was longer. */
  body?: { bytes: number; cut: boolean };
  /** All or some of a body is not held. */
  lacksBody?: boolean;
}

export interface RecordedCall {
  call: CapturedCall;
  /** The origin of the page that reported it, as the browser gave it. */
  origin: string;
  requestBody?: CapturedBody;
  responseBody?: CapturedBody;
}
