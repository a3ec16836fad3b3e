import type { NetRule } from '../../../../core/rules/net-rules';
import type { Settings } from '../../../../core/settings/settings';
import type { Compartment } from './compartment';
import type { HeaderRule } from './header-rule';

/** What each browser does in a way of its own. */
export interface Platform {
  /** Adds the listeners, if any, that bring pages to the viewer. Call it in the first turn. */
  watchPages(readSettings: () => Promise<Settings>): void;
  /** From now on, JSON navigations arrive as text that streams, as the settings allow. */
  retypeJson(settings: Settings): Promise<void>;
  /** Makes sure that something can run document workers for pages whose sandbox forbids them. */
  openWorkerHost(): Promise<void>;
  /** Replaces all the site rules that act in the network layer. */
  installNetRules(rules: readonly NetRule[]): Promise<void>;
  /** The narrowest pattern for content scripts that covers an origin. */
  matchPatternOf: (origin: string) => string;
  /** Changes headers that `fetch` and `WebSocket` cannot, for exactly as long as `send` runs. */
  withHeaderRule<Result>(rule: HeaderRule, send: () => Promise<Result>): Promise<Result>;
  /** Removes what a background that was stopped in the middle of a send left behind. */
  sweepHeaderRules(): Promise<void>;
  /** Keeps a tab from the pages that match a pattern (`|` is the start, `*` any text) while `act` runs. */
  withBlockedPages<Result>(
    tabId: number,
    patterns: readonly string[],
    act: () => Promise<Result>,
  ): Promise<Result>;
  /** Hears the messages that carry streams, which a runtime port cannot. Call it in the first turn. */
  onTransfer(hear: (message: unknown) => void): void;
  /** The Blob that a page of the extension has lent under this URL. */
  borrowBlob(url: string): Promise<Blob>;
  /** Whether this extension made the request that a `webRequest` event is about. */
  isOwnRequest(details: { url: string; initiator?: string }): boolean;
  /** Nothing for a sender that has this background's own cookies and storage. */
  compartmentOf(sender: chrome.runtime.MessageSender): Promise<Compartment | undefined>;
  /** Tells when the last private window has closed. Call it in the first turn. */
  onCompartmentEnded(hear: (cookieStoreId: string) => void): void;
  /** Where the user limits the extension's access to sites. */
  readonly siteAccessSetting: string;
  /** The options with which a `webRequest` listener also sees cookies. */
  readonly allHeaders: readonly 'extraHeaders'[];
}
