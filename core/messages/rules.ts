import type { Header } from '../http/request';
import type { PageRule } from '../rules/page-rule';
import type { Profile, Rule } from '../rules/profile';
import type { Channel } from './channel';

export interface RulesState {
  profiles: Profile[];
  /** By rule id: why a rule that is switched on is not acting. */
  faults: Record<string, string>;
}

/** A change returns once open pages follow it. */
export interface RulesCalls {
  state(): RulesState;
  addProfile(profile: Profile): void;
  changeProfile(id: string, changes: Partial<Pick<Profile, 'name' | 'enabled'>>): void;
  removeProfile(id: string): void;
  /** Adds or replaces a rule, or refuses it with its cause. Without a position it keeps its place, or goes last. */
  saveRule(profileId: string, rule: Rule, position?: number): void;
  removeRule(profileId: string, ruleId: string): void;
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

export type RelayReply =
  | { type: 'head'; status: number; reason: string; url: string; redirected: boolean; headers: Header[] }
  | { type: 'chunk'; base64: string }
  | { type: 'end' }
  | { type: 'failed'; cause: string };
