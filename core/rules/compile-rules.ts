import { describeError } from '../describe-error';
import { describeUnknown, fillText, type Variables } from '../http/variables';
import { checkHeader, findRuleFault } from './check-rule';
import { blockRule, corsRule, headerRule, pageLoadRules, type NetRule } from './net-rules';
import type { Mark, PageRule } from './page-rule';
import type { HeaderChange, Profile, Rule } from './profile';
import { parsePattern } from './url-pattern';

/** Chrome allows an extension 5,000 session rules. The rest are for the requests that the editor sends. */
export const MAX_NET_RULES = 4000;

export interface OriginRules {
  rules: PageRule[];
  profileNames: Set<string>;
}

/** The profiles that are switched on, in the forms that the browser and the pages need. */
export interface CompiledRules {
  /** Earlier ones take precedence. */
  netRules: NetRule[];
  byOrigin: Map<string, OriginRules>;
  /** With their variables filled, so never for a page. */
  headerChanges: Map<Mark, HeaderChange[]>;
  /** By rule id: why a rule was left out. */
  faults: Record<string, string>;
}

export type MarkOf = (ruleId: string, origin: string) => Promise<Mark>;

interface CompiledRule {
  origin: string;
  pageRule: PageRule;
  netRules: NetRule[];
  changes?: [Mark, HeaderChange[]];
}

function fillChanges(changes: readonly HeaderChange[], variables: Variables): HeaderChange[] {
  const unknown = new Set<string>();
  const filled = changes.map((change) => ({
    ...change,
    value: change.operation === 'set' ? fillText(change.value, variables, unknown) : '',
  }));
  if (unknown.size > 0) throw new Error(describeUnknown([...unknown]));
  for (const { name, value } of filled) checkHeader(name, value);
  return filled;
}

function compileRule(rule: Rule, origin: string, mark: Mark, variables: Variables): CompiledRule {
  const { methods, action } = rule;
  const pattern = parsePattern(rule.pattern, origin);
  if (action.kind === 'headers') {
    const changes = fillChanges(action.changes, variables);
    const onPageLoads = action.pageLoads && (methods.length === 0 || methods.includes('GET'));
    return {
      origin,
      pageRule: { pattern, methods, action: { kind: action.kind, mark } },
      netRules: [
        headerRule(changes, pattern, mark),
        ...(onPageLoads ? pageLoadRules(changes, pattern, origin) : []),
      ],
      changes: [mark, changes],
    };
  }
  if (action.kind === 'cors' || action.kind === 'block') {
    const netRule = action.kind === 'cors' ? corsRule(origin, pattern, mark) : blockRule(pattern, mark);
    return {
      origin,
      pageRule: { pattern, methods, action: { kind: action.kind, mark } },
      netRules: [netRule],
    };
  }
  return { origin, pageRule: { pattern, methods, action }, netRules: [] };
}

/** A rule that cannot be used is left out whole, and takes no other rule with it. */
export async function compileRules(
  profiles: readonly Profile[],
  variables: Variables,
  markOf: MarkOf,
): Promise<CompiledRules> {
  const compiled: CompiledRules = { netRules: [], byOrigin: new Map(), headerChanges: new Map(), faults: {} };

  async function add(rule: Rule, profileName: string): Promise<void> {
    // A restored backup can hold a rule that the editor would have refused.
    const fault = findRuleFault(rule);
    if (fault) throw new Error(fault);
    const parts = await Promise.all(
      [...new Set(rule.origins)].map(async (origin) =>
        compileRule(rule, origin, await markOf(rule.id, origin), variables),
      ),
    );
    const netRules = parts.flatMap((part) => part.netRules);
    if (compiled.netRules.length + netRules.length > MAX_NET_RULES)
      throw new Error('The browser has no room for more network rules. Switch off a profile.');

    compiled.netRules.push(...netRules);
    for (const { origin, pageRule, changes } of parts) {
      const ofOrigin = compiled.byOrigin.get(origin) ?? { rules: [], profileNames: new Set<string>() };
      compiled.byOrigin.set(origin, ofOrigin);
      ofOrigin.rules.push(pageRule);
      ofOrigin.profileNames.add(profileName);
      if (changes) compiled.headerChanges.set(...changes);
    }
  }

  for (const { name, rules } of profiles.filter(({ enabled }) => enabled))
    for (const rule of rules.filter(({ enabled }) => enabled))
      await add(rule, name).catch((error: unknown) => (compiled.faults[rule.id] = describeError(error)));
  return compiled;
}
