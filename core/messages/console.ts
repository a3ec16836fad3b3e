import type { Channel } from './channel';

/** The page holds a second copy of the text for `json`, which a larger document cannot afford. */
export const MOST_CONSOLE_BYTES = 20e6;

export interface ConsoleCalls {
  /** Gives the calling tab's page a `json` that waits for a `ConsoleOffer`. */
  install(): void;
}
export const consoleChannel: Channel<ConsoleCalls> = { name: 'console' };

/** What the viewer posts to its page: the page's own document as UTF-8, or why `json` cannot hold it. */
export interface ConsoleOffer {
  verbatimConsole: ArrayBuffer | string;
}

/**
 * The page's world asks the content script's for the text with this event, which is answered at once: the text
 * goes into the event's `relatedTarget`, a detached node. Cancelling the event says that the text is an excuse.
 */
export const CONSOLE_REQUEST = 'verbatim-json-console';
