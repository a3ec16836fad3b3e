import type { Path } from './path';

export const PATH_SYNTAXES = {
  jsonpath: 'JSONPath',
  javascript: 'JavaScript',
  jq: 'jq',
  pointer: 'JSON Pointer',
} as const;
export type PathSyntax = keyof typeof PATH_SYNTAXES;

const PLAIN_NAME = /^[A-Za-z_]\w*$/;
const INVISIBLE = /[\p{Cf}\p{Zl}\p{Zp}\x7f-\x9f]/gu;

export const unicodeEscape = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Invisible characters are escaped, so that a pasted path reads as what it does. */
const doubleQuoted = (key: string): string => JSON.stringify(key).replace(INVISIBLE, unicodeEscape);

const singleQuoted = (key: string): string =>
  `'${doubleQuoted(key)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;

function accessors(path: Path, quote: (key: string) => string): string {
  const accessor = (step: string | number): string =>
    typeof step === 'number' ? `[${step}]` : PLAIN_NAME.test(step) ? `.${step}` : `[${quote(step)}]`;
  return path.map(accessor).join('');
}

/** The JavaScript form starts at `json`, the document's name in the console. */
export function formatPath(path: Path, syntax: PathSyntax): string {
  if (syntax === 'jsonpath') return `$${accessors(path, singleQuoted)}`;
  if (syntax === 'javascript') return `json${accessors(path, doubleQuoted)}`;
  if (syntax === 'jq') return accessors(path, doubleQuoted).replace(/^\.?/, '.');
  return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** A URL's fragment as text. One with a bare % stands as it is. */
export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Nothing if the text is no JSON Pointer. */
export function parsePointer(pointer: string): Path | undefined {
  if (pointer !== '' && !pointer.startsWith('/')) return undefined;
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}
