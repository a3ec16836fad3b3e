import type { FirstScreen, FirstScreenHost } from '../core/messages/first-screen';
import type { Navigation } from '../core/messages/navigation';
import type { ToPage } from '../core/messages/page';

/** The viewer in this page, from its start until it ends. */
export interface Showing {
  /** The viewer's frame, or under a sandbox its element. It stands outside the body. */
  host: HTMLElement;
  /** Carries `ToPage` and `ToViewer`. */
  control: MessagePort;
  /** Aborted by `end`. */
  ended: AbortSignal;
  /** Takes the viewer away. With a reason, which follows the extension's name, the page's text shows under it. */
  end(reason?: string): void;
  navigation?: Navigation;
  /** Set by `attend-page.js`, for what the viewer asks after its first rows. */
  hear?(message: ToPage): unknown;
}

interface Shared extends Partial<FirstScreenHost> {
  verbatimCover?: CSSStyleSheet;
  verbatimShowing?: Showing;
  /** Set by `kept-page.js`. */
  verbatimKept?: boolean;
  /** Set by `take-over.js`. */
  verbatimTakeOver?: (screen?: FirstScreen) => Promise<void>;
}

/** The scripts of this extension in one page share a global scope, which the page cannot see. */
export const shared = globalThis as Shared;
