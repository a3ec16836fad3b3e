import type { DocumentFacts } from '../document/incoming-document';
import type { Verdict } from '../document/recognise';
import type { Place } from '../tree/place';
import type { Channel } from './channel';
import type { Navigation } from './navigation';

/** The type that JSON responses are given, so that the browser streams them as text. */
export const RETYPED = 'text/x-verbatim';

/** What the content script tells the service worker. */
export interface PageCalls {
  /** Whether a text whose type does not say JSON is JSON, going by its start and the user's choice for the site. */
  recognise(head: string, isWhole: boolean, contentType: string): Verdict;
  /** Runs `judge-html.js` in the caller's page. */
  judgeHtml(): void;
  /**
   * The content script is mounting a viewer, and will hand it this secret. Gives nothing if the user chose
   * "Never on this site", unless they asked for this page by hand.
   */
  mount(secret: string, byHand: boolean): { place?: Place } | null;
}
export const pageChannel: Channel<PageCalls> = { name: 'page' };

/** The one call open to a viewer frame that is not trusted yet. */
export interface FrameCalls {
  /** Fails unless the tab's content script announced this secret. */
  prove(secret: string): void;
}
export const frameChannel: Channel<FrameCalls> = { name: 'frame' };

/** For a page's viewer, in either host. */
export interface HostCalls {
  /** Keeps the folds and position of the tab's URL until the browser closes. */
  keepPlace(place: Place): void;
  /** Makes sure that the offscreen document is there to run document workers. */
  openOffscreen(): void;
}
export const hostChannel: Channel<HostCalls> = { name: 'host' };

/** The name of a runtime port that leads to a document worker in the offscreen document. */
export const OFFSCREEN_PORT = 'document-worker';

/** What the content script hands to the viewer. */
export interface PageHandover {
  secret: string;
  url: string;
  body: Blob | MessagePort;
  facts: DocumentFacts;
  navigation?: Navigation;
  place?: Place;
  /** Carries `ToPage` and `ToViewer`. */
  control: MessagePort;
}

/** What `in-page.js` adds to the content script's global scope. */
export interface InPageHost {
  mountInPage: (handover: PageHandover) => Promise<void>;
}

export type ToPage =
  /** The first rows are on screen, so the rest of the text no longer delays them. */
  | { type: 'shown' }
  /** No more of the text is wanted. */
  | { type: 'done' }
  /** Asks for the true bytes: from the cache, or from the server once the user has asked. */
  | { type: 'reread'; fromServer: boolean };

export type ToViewer = { type: 'link'; url: string } | { type: 'find' } | { type: 'reread'; body?: Blob };
