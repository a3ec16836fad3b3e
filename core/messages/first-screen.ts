import type { Place } from '../tree/place';
import type { EarlyInput } from './early-input';
import type { Navigation } from './navigation';

/** How the user left a page. */
export interface Kept {
  place?: Place;
  /** Another view, a search or a query was on. */
  hasControls?: boolean;
}

/** What the first screen shows when the viewer gets the page. */
export interface Drawn {
  hasRows: boolean;
  /** The text has ended and is small, so the viewer reads all of it before it shows. */
  isWhole: boolean;
}

/** What the content script gives the first screen. */
export interface FirstScreenSource {
  storedSettings: unknown;
  /** The user may have left this page scrolled or folded, which only the service worker can tell. */
  mayBeKept?: boolean;
  /** At least this much of the page's text, or all there is so far. */
  textHead(length: number): string;
  /** Calls back now and as the text arrives, until it is stopped. */
  watchPage(look: (stop: () => void) => void): () => void;
}

/** A picture of the viewer in the page, which passes keys and clicks on until the viewer has taken over. */
export interface FirstScreen {
  /** Resolves once what could be drawn at once is on screen. */
  painted: Promise<void>;
  /** Takes the service worker's answers. */
  learn(kept: Kept, navigation?: Navigation): void;
  /** Draws for the last time, and passes on what the user has done and will do. */
  finish(pass: (input: EarlyInput) => void): Drawn;
  /** For `lingerMs` more, what still reaches the page is passed on. */
  remove(lingerMs?: number): void;
}

/** What `first-screen.js` adds to the content script's global scope. */
export interface FirstScreenHost {
  /** `never` is the user's choice for this site. */
  startFirstScreen: (source: FirstScreenSource) => FirstScreen | 'never';
}
