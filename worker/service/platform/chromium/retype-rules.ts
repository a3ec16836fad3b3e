import { RETYPED } from '../../../../core/messages/page';
import type { Settings } from '../../../../core/settings/settings';
import { JSON_TYPES } from '../contract/json-types';
import { FIRST_RULE_ID, RULE_IDS_EACH } from '../net-rules/net-rule-ids';

type Rule = Omit<chrome.declarativeNetRequest.Rule, 'id'>;

type TypeMatch = Omit<chrome.declarativeNetRequest.HeaderInfo, 'header'>;

const LEFT_ALONE = [
  // The browser takes a disposition that it does not know for an attachment.
  { header: 'content-disposition', excludedValues: ['', 'inline*', 'filename*'] },
  // If it answers a challenge with a stored login, the page that follows would inherit the new type.
  { header: 'www-authenticate', values: ['*basic *', 'digest *', '*ntlm*', '*negotiate*'] },
];
const UTF_8 = ['*charset=utf-8*', '*charset="utf-8*', '*charset=utf8*'];

/** Matches a JSON type that is followed by one of these endings. */
function jsonTypes(endings: string[], excluded: string[] = []): TypeMatch[] {
  return JSON_TYPES.map(({ types, unless }) => {
    const excludedValues = [...unless, ...excluded];
    const values = types.flatMap((type) => endings.map((ending) => type + ending));
    return excludedValues.length > 0 ? { values, excludedValues } : { values };
  });
}

function retype(priority: number, charset: string, contentTypes: TypeMatch[], urlFilter?: string): Rule {
  return {
    priority,
    condition: {
      urlFilter,
      resourceTypes: ['main_frame'],
      responseHeaders: contentTypes.map((match) => ({ header: 'content-type', ...match })),
      excludedResponseHeaders: LEFT_ALONE,
    },
    action: {
      type: 'modifyHeaders',
      responseHeaders: [
        { header: 'content-type', operation: 'set', value: `${RETYPED}; charset=${charset}` },
        { header: 'x-content-type-options', operation: 'set', value: 'nosniff' },
      ],
    },
  };
}

/**
 * The browser shows a JSON document only once all of it has arrived, and downloads JSON Lines. As text, both
 * stream. Text in another declared encoding is shown as Windows-1252, which maps back to the very bytes.
 */
function rulesFor(settings: Settings): Rule[] {
  if (!settings.retype) return [];
  const bySite = Object.entries(settings.sites)
    .filter(([origin]) => origin.startsWith('http'))
    .map(([origin, choice]): Rule => {
      const urlFilter = `|${origin}/`;
      if (choice === 'always') return retype(1, 'utf-8', [{ values: ['*/octet-stream*'] }], urlFilter);
      return {
        priority: 3,
        condition: { urlFilter, resourceTypes: ['main_frame'] },
        action: { type: 'allow' },
      };
    });
  return [
    retype(1, 'utf-8', jsonTypes(['', ';*', ' ;*', ',*'])),
    retype(2, 'windows-1252', jsonTypes([';*charset=*', ' ;*charset=*'], UTF_8)),
    ...bySite,
  ];
}

export async function applyRetypeRules(settings: Settings): Promise<void> {
  const first = FIRST_RULE_ID.retype;
  const addRules = rulesFor(settings).map((rule, at) => ({ ...rule, id: first + at }));
  const old = await chrome.declarativeNetRequest.getDynamicRules();
  const oldIds = old.map(({ id }) => id).filter((id) => id >= first && id < first + RULE_IDS_EACH);
  // The incognito service worker shares these rules, and may have added the same ids a moment ago.
  const removeRuleIds = [...new Set([...oldIds, ...addRules.map(({ id }) => id)])];
  await chrome.declarativeNetRequest.updateDynamicRules({ removeRuleIds, addRules });
}
