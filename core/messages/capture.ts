import type { CapturedBody, CapturedCall, Report } from '../rules/captured-call';
import type { Channel } from './channel';

export interface Recording {
  tabId: number;
  /** Of the tab. Its page chooses the title. */
  title: string;
  url: string;
  /** A stopped recording keeps its calls until it is discarded or its tab closes. */
  live: boolean;
  /** How many calls had to make room. */
  dropped: number;
}

export type CallId = number;

/** A row of the list: no headers, no bodies. */
export interface CallSummary extends Pick<
  CapturedCall,
  'api' | 'method' | 'url' | 'acting' | 'totalMs' | 'failure'
> {
  id: CallId;
  status?: number;
  /** Of the response. `cut` means that it was longer. */
  body?: { bytes: number; cut: boolean };
}

export interface RecordedCall {
  call: CapturedCall;
  /** The origin of the page that reported it, as the browser gave it. */
  origin: string;
  requestBody?: CapturedBody;
  responseBody?: CapturedBody;
}

export interface CaptureCalls {
  recordings(): Recording[];
  start(tabId: number): void;
  stop(tabId: number): void;
  clear(tabId: number): void;
  discard(tabId: number): void;
  /** Oldest first. */
  calls(tabId: number): CallSummary[];
  /** Nothing once the call was dropped. */
  read(tabId: number, id: CallId): RecordedCall | null;
}
export const captureChannel: Channel<CaptureCalls, 'changed'> = { name: 'capture' };

export interface ReportCalls {
  report(report: Report): void;
}
export const reportChannel: Channel<ReportCalls> = { name: 'capture-report' };
