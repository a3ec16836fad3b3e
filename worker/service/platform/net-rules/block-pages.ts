import { FIRST_RULE_ID, RULE_IDS_EACH } from './net-rule-ids';

const IDS_EACH_TAB = 10;
/** Above any site rule. */
const PRIORITY = 1_000_000;

export async function withBlockedPages<Result>(
  tabId: number,
  patterns: readonly string[],
  act: () => Promise<Result>,
): Promise<Result> {
  const firstId =
    FIRST_RULE_ID.blockedPages + (tabId % Math.floor(RULE_IDS_EACH / IDS_EACH_TAB)) * IDS_EACH_TAB;
  const addRules = patterns.map((urlFilter, at): chrome.declarativeNetRequest.Rule => ({
    id: firstId + at,
    priority: PRIORITY,
    condition: { urlFilter, resourceTypes: ['main_frame'], tabIds: [tabId] },
    action: { type: 'block' },
  }));
  const removeRuleIds = addRules.map(({ id }) => id);
  await chrome.declarativeNetRequest.updateSessionRules({ removeRuleIds, addRules });
  try {
    return await act();
  } finally {
    await chrome.declarativeNetRequest.updateSessionRules({ removeRuleIds });
  }
}
