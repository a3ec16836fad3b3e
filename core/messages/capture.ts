import type { Report } from '../rules/captured-call';
import type { Channel } from './channel';
import type { CallId, CallSummary, RecordedCall } from '../rules/recorded-call';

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
