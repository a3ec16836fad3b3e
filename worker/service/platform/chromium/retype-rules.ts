import { RETYPED } from '../../../../core/messages/page';
import type { Settings } from '../../../../core/settings/settings';
import { FIRST_RULE_ID, RULE_IDS_EACH } from './net-rule-ids';

type Rule = Omit<chrome.declarativeNetRequest.Rule, 'id'>;

/** Prefixes of a `Content-Type`, in which `*` stands for anything. */
const JSON_TYPES = [
  ...['json', 'x-json', 'ndjson', 'x-ndjson', 'x-ldjson', 'x-amz-json', 'vnd.*json', '*+json'].map(
    (subtype) => `application/${subtype}`,
  ),
  ...['json', 'x-json', 'x-ndjson', '*+json'].map((subtype) => `text/${subtype}`),
  'model/*+json',
];
const UTF_8 = ['*charset=utf-8*', '*charset="utf-8*', '*charset=utf8*'];

function retype(priority: number, charset: string, contentType: object, urlFilter?: string): Rule {
  return {
    priority,
    condition: {
      urlFilter,
      resourceTypes: ['main_frame'],
      responseHeaders: [{ header: 'content-type', ...contentType }],
      excludedResponseHeaders: [{ header: 'content-disposition', values: ['attachment*'] }],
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
      if (choice === 'always') return retype(1, 'utf-8', { values: ['*/octet-stream*'] }, urlFilter);
      return {
        priority: 3,
        condition: { urlFilter, resourceTypes: ['main_frame'] },
        action: { type: 'allow' },
      };
    });
  const withCharset = JSON_TYPES.map((type) => `${type}*charset=*`);
  return [
    retype(1, 'utf-8', { values: JSON_TYPES.map((type) => `${type}*`) }),
    retype(2, 'windows-1252', { values: withCharset, excludedValues: UTF_8 }),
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
