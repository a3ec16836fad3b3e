import { excerpt } from './reading/notes';

const KNOWN = 'a cURL command, a fetch call, a PowerShell command or an HTTP request';
const INSTEAD = `Paste a URL, ${KNOWN}.`;

const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^wget\s/, `A wget command cannot be read. ${INSTEAD}`],
  [/^(?:https?|xh) +\S/, `An HTTPie command cannot be read. ${INSTEAD}`],
  [
    /^import (?:requests|httpx|http\.client)\b|\brequests\.(?:get|post|request)\(/m,
    `Python code cannot be read. ${INSTEAD}`,
  ],
  [/\baxios[.(]/, `A call of axios cannot be read. ${INSTEAD}`],
  [/^HTTP\/[\d.]+ \d{3}/, `This is a response, not a request. ${INSTEAD}`],
  [
    /^(?:"?(?:openapi|swagger)"? *:|@[\w.-]+ *=|### )/m,
    'This describes several requests. Choose "Import" in the workbench.',
  ],
  [/^(?:\{\s*"|\[\s*[[{"\d])/, 'This is JSON, not a URL. To send it, paste it under Body.'],
  [/^https?:\/\/\S+\s+https?:\/\//, 'These are several URLs. Paste one of them.'],
];

/** What to say of text that is no URL and no request that can be read. */
export function describeUnknownPaste(text: string): string {
  const start = text.slice(0, 5000);
  return (
    KINDS.find(([pattern]) => pattern.test(start))?.[1] ??
    `The text "${excerpt(start)}" is not a URL, ${KNOWN}.`
  );
}
