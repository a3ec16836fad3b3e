import type { Exchange } from '../http/exchange';
import type { Header, RequestDraft } from '../http/request';
import type { Channel } from './channel';

/** The browser's own record of the response that produced a page. It holds no cookies or request headers. */
export interface Navigation {
  /** Names the full record, also after the tab has gone back or forward. */
  id: string;
  url: string;
  method: string;
  status: number;
  /** As the server sent them, before any retyping. */
  responseHeaders: Header[];
  /** Missing until the body has ended. */
  totalMs?: number;
  /** The browser's error code, such as `net::ERR_CONNECTION_RESET`, if the body did not arrive whole. */
  networkError?: string;
}

/** Open to content scripts too. */
export interface NavigationCalls {
  /** The navigation that produced the caller's tab, as soon as its headers are known. */
  current(): Navigation | null;
  /** The same, or the one named, once its body has ended or failed. */
  finished(id?: string): Navigation | null;
  /** Opens the workbench on a navigation of the caller's tab. Nothing is sent. */
  editInWorkbench(id: string | null, jsonBody?: string): void;
}
export const navigationChannel: Channel<NavigationCalls> = { name: 'navigation' };

/** For the extension's own pages only. */
export interface RecordedCalls {
  /** A navigation in full: its request, the headers that went out, redirects and cookies. */
  exchange(id: string): Exchange | null;
}
export const recordedChannel: Channel<RecordedCalls> = { name: 'recorded' };

/** What the user has typed in a page's request editor. `key` stands for the request that was edited. */
export interface PageDraftCalls {
  read(key: string): RequestDraft | null;
  /** `null` forgets the draft. */
  write(key: string, request: RequestDraft | null): void;
}
export const pageDraftChannel: Channel<PageDraftCalls> = { name: 'page-draft' };
