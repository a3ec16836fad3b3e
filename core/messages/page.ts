import type { Channel } from './channel';

/** What the content script tells the service worker. */
export interface PageCalls {
  /** The content script is mounting a viewer frame, and will hand that frame this secret. */
  mount(secret: string): void;
}
export const pageChannel: Channel<PageCalls> = { name: 'page' };

/** The one call open to a viewer frame that is not trusted yet. */
export interface FrameCalls {
  /** Fails unless the tab's content script announced this secret. */
  prove(secret: string): void;
}
export const frameChannel: Channel<FrameCalls> = { name: 'frame' };
