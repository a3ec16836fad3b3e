import type { Header } from '../http/request';
import type { Channel } from './channel';

/** The browser's own record of the request and response that produced a page. */
export interface Navigation {
  url: string;
  method: string;
  status: number;
  /** As the server sent them, before any retyping. */
  responseHeaders: Header[];
  /** The browser's error code, such as `net::ERR_CONNECTION_RESET`, if the body did not arrive whole. */
  networkError?: string;
}

export interface NavigationCalls {
  /** The navigation that produced the caller's tab, as soon as its headers are known. */
  current(): Navigation | null;
  /** The same, once its body has ended or failed. */
  finished(): Navigation | null;
}
export const navigationChannel: Channel<NavigationCalls> = { name: 'navigation' };
