import type { DocumentFacts } from '../document/incoming-document';
import type { Verdict } from '../document/recognise';
import type { Place } from '../tree/place';
import type { Channel } from './channel';
import type { EarlyInput } from './early-input';
import type { Drawn, Kept } from './first-screen';
import type { Navigation } from './navigation';

/** The type that JSON responses are given, so that the browser streams them as text. */
export const RETYPED = 'text/x-verbatim';

/** A new version of the extension fires this in each page. The content script of the old one cancels it. */
export const SUCCESSOR_EVENT = 'verbatim-json-successor';

/** What the content script tells the service worker. */
export interface PageCalls {
  /** Whether a text whose type does not say JSON is JSON, going by its start and the user's choice for the site. */
  recognise(head: string, isWhole: boolean, contentType: string): Verdict;
  /** Runs `judge-html.js` in the caller's page. */
  judgeHtml(): void;
  /** Runs `attend-page.js` in the caller's page. */
  attend(): void;
  /**
   * The content script is mounting a viewer, and will hand it this secret. Gives nothing if the user chose
   * "Never on this site", unless they asked for this page by hand.
   */
  mount(secret: string, byHand: boolean): Kept | null;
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
  /** Runs `print-sheet.js` in the tab's page. */
  preparePrinting(): void;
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
  /** Beside those that the navigation's headers give. */
  facts: DocumentFacts;
  navigation?: Navigation;
  place?: Place;
  /** Missing if the page shows nothing yet. */
  firstScreen?: Drawn;
  /** Carries `ToPage` and `ToViewer`. */
  control: MessagePort;
}

/** What `in-page.js` adds to the content script's global scope. */
export interface InPageHost {
  mountInPage: (handover: PageHandover, host: HTMLElement, ended: AbortSignal) => Promise<void>;
}

export type ToPage =
  /** The viewer is on screen, so the first screen can go, and the rest of the text no longer delays first rows. */
  | { type: 'shown' }
  /** The viewer did not start, or has died. The reason follows the extension's name in a sentence. */
  | { type: 'failed'; reason: string }
  /** No more of the text is wanted. */
  | { type: 'stopped' }
  /** The text has ended. If the browser changed it, `reread` answers, with the true bytes if its cache has them. */
  | { type: 'check-bytes'; bytes: number; isAltered: boolean }
  /** The user has asked for the page's bytes from the server. `reread` answers. */
  | { type: 'refetch' };

export type ToViewer =
  | { type: 'link'; url: string }
  /** Ctrl or Cmd with this letter was pressed while the page had the focus, and not the viewer's frame. */
  | { type: 'shortcut'; letter: string }
  /** Something that the user did to the first screen. */
  | { type: 'input'; input: EarlyInput }
  | { type: 'reread'; body?: Blob };
