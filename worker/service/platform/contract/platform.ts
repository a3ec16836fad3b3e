import type { Header } from '../../../../core/http/request';
import type { NetRule } from '../../../../core/rules/net-rules';
import type { Settings } from '../../../../core/settings/settings';

/** One request of this extension: a `fetch` whose URL ends in a fragment of its own, or a tab's WebSocket. */
export type OwnRequest = { kind: 'fetch'; mark: string } | { kind: 'socket'; url: string; tabId: number };

export interface HeaderRule {
  request: OwnRequest;
  set: readonly Header[];
  /** Removed unless `set` has them. */
  remove: readonly string[];
  hideFromResponse?: string;
  /** Resolves once the request's headers have gone out, after which their values need not be held. */
  sent?: Promise<unknown>;
}

/** What each browser does in a way of its own. */
export interface Platform {
  /** From now on, JSON navigations arrive as text that streams, as the settings allow. */
  retypeJson(settings: Settings): Promise<void>;
  /** Makes sure that something can run document workers for pages whose sandbox forbids them. */
  openWorkerHost(): Promise<void>;
  /** Replaces all the site rules that act in the network layer. */
  installNetRules(rules: readonly NetRule[]): Promise<void>;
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
}
