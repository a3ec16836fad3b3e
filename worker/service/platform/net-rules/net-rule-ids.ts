/** The first `declarativeNetRequest` rule id of each owner. Each may use a million, and touches no other's. */
export const FIRST_RULE_ID = { retype: 1, siteRules: 1_000_000, send: 2_000_000, blockedPages: 3_000_000 };
export const RULE_IDS_EACH = 999_999;
