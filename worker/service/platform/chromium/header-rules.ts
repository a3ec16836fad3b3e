import { joinRepeated, type HeaderRule, type OwnRequest } from '../contract/header-rule';
import { FIRST_RULE_ID, RULE_IDS_EACH } from '../net-rules/net-rule-ids';

type Rule = chrome.declarativeNetRequest.Rule;
type HeaderChange = chrome.declarativeNetRequest.ModifyHeaderInfo;

/** Above any site rule. */
const PRIORITY = 1_000_000;

// The incognito service worker shares the session rules, so each of the two keeps to its own half of the ids.
const ID_COUNT = Math.floor(RULE_IDS_EACH / 2);
const firstId = FIRST_RULE_ID.send + (chrome.extension.inIncognitoContext ? ID_COUNT : 0);
let idsTaken = 0;
let swept: Promise<void> | undefined;

const takeId = (): number => firstId + (idsTaken++ % ID_COUNT);

/** Removes, once, what a service worker that was stopped in the middle of a send left behind. */
export function sweepRules(): Promise<void> {
  return (swept ??= chrome.declarativeNetRequest.getSessionRules().then(async (rules) => {
    const removeRuleIds = rules.map(({ id }) => id).filter((id) => id >= firstId && id < firstId + ID_COUNT);
    if (removeRuleIds.length > 0) await chrome.declarativeNetRequest.updateSessionRules({ removeRuleIds });
  }));
}

function headerChanges({ set, remove }: HeaderRule): HeaderChange[] {
  const values = new Map(joinRepeated(set).map(({ name, value }) => [name.toLowerCase(), value]));
  return [
    ...[...values].map(([header, value]): HeaderChange => ({ header, operation: 'set', value })),
    ...remove
      .filter((header) => !values.has(header))
      .map((header): HeaderChange => ({ header, operation: 'remove' })),
  ];
}

function singleOut(request: OwnRequest): chrome.declarativeNetRequest.RuleCondition {
  return request.kind === 'fetch'
    ? { urlFilter: `${request.mark}|`, resourceTypes: ['xmlhttprequest'], tabIds: [chrome.tabs.TAB_ID_NONE] }
    : {
        urlFilter: `|${request.url}|`,
        isUrlFilterCaseSensitive: true,
        resourceTypes: ['websocket'],
        tabIds: [request.tabId],
      };
}

/** Holds a rule for exactly as long as `send` runs. It applies only to requests that this extension makes. */
export async function withHeaderRule<Result>(rule: HeaderRule, send: () => Promise<Result>): Promise<Result> {
  const condition = { ...singleOut(rule.request), initiatorDomains: [location.host] };
  const { hideFromResponse } = rule;
  const ruleFor = (priority: number, action: Rule['action']): Rule => ({
    id: takeId(),
    priority,
    condition,
    action,
  });
  const ofRequest = ruleFor(PRIORITY + 1, { type: 'modifyHeaders', requestHeaders: headerChanges(rule) });
  // `allow` keeps the user's site rules off this request: it goes out as the editor shows it.
  const addRules = [ofRequest, ruleFor(PRIORITY, { type: 'allow' })];
  if (hideFromResponse) {
    const responseHeaders: HeaderChange[] = [{ header: hideFromResponse, operation: 'remove' }];
    addRules.push(ruleFor(PRIORITY + 1, { type: 'modifyHeaders', responseHeaders }));
  }
  await sweepRules();
  await chrome.declarativeNetRequest.updateSessionRules({ addRules });
  // If the last incognito window closes during a send, nothing is left running to remove a rule with its cookies.
  if (chrome.extension.inIncognitoContext)
    void rule.sent?.then(() =>
      chrome.declarativeNetRequest.updateSessionRules({ removeRuleIds: [ofRequest.id] }),
    );
  try {
    return await send();
  } finally {
    // The browser takes calls in order, so the next send need not wait for this.
    void chrome.declarativeNetRequest.updateSessionRules({ removeRuleIds: addRules.map(({ id }) => id) });
  }
}
