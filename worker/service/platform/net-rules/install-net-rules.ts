import type { NetRule } from '../../../../core/rules/net-rules';
import { FIRST_RULE_ID, RULE_IDS_EACH } from './net-rule-ids';

const isOurs = (id: number): boolean =>
  id >= FIRST_RULE_ID.siteRules && id < FIRST_RULE_ID.siteRules + RULE_IDS_EACH;

/** Replaces all the site rules at once. They are session rules, so no filled-in secret is written to disk. */
export async function installNetRules(rules: readonly NetRule[]): Promise<void> {
  const present = await chrome.declarativeNetRequest.getSessionRules();
  const removeRuleIds = present.map(({ id }) => id).filter(isOurs);
  const addRules = rules.map((rule, at) => ({
    ...rule,
    id: FIRST_RULE_ID.siteRules + at,
    priority: rules.length - at,
  }));
  if (removeRuleIds.length + addRules.length > 0)
    await chrome.declarativeNetRequest.updateSessionRules({ removeRuleIds, addRules });
}
