import type { Header } from '../http/request';
import type { PageRule } from '../rules/page-rule';
import type { Profile } from '../rules/profile';
import type { Channel } from './channel';

export interface RulesState {
  profiles: Profile[];
  /** By rule id: why a rule that is switched on is not acting. */
  faults: Record<string, string>;
}

export interface RulesCalls {
  state(): RulesState;
  /** Refuses an invalid rule with its cause. Returns once open pages follow the profile. */
  save(profile: Profile): void;
  switchProfile(id: string, enabled: boolean): void;
  remove(id: string): void;
}
export const rulesChannel: Channel<RulesCalls, 'changed'> = { name: 'rules' };

/** All that a page is told: the rules of its own origin, and whether its tab is being recorded. */
export interface PageSetup {
  rules: PageRule[];
  recording: boolean;
}

export interface SetupCalls {
  setup(): PageSetup;
}
export const setupChannel: Channel<SetupCalls> = { name: 'rules-setup' };

/** Sent to a tab whose pages should ask for their setup again. */
export const SETUP_CHANGED = 'rules-setup-changed';

/** Names the port that carries one "Allow CORS" call. Closing it cancels the call. */
export const RELAY_PORT = 'rules-relay';

export interface RelayedRequest {
  method: string;
  url: string;
  headers: Header[];
  withCookies: boolean;
  followRedirects: boolean;
}

/** The request's body comes first, in pieces. Then each `pull` is answered with a `chunk` or the `end`. */
export type RelayOrder =
  | { type: 'upload'; base64: string }
  | { type: 'send'; request: RelayedRequest }
  | { type: 'pull' };

export type RelayReply =
  | { type: 'head'; status: number; reason: string; url: string; redirected: boolean; headers: Header[] }
  | { type: 'chunk'; base64: string }
  | { type: 'end' }
  | { type: 'failed'; cause: string };
