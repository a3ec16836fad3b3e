export type SearchScope = 'both' | 'keys' | 'values';

export interface SearchQuery {
  text: string;
  scope: SearchScope;
  matchCase: boolean;
  isRegex: boolean;
}

/** How a search is going. */
export interface SearchProgress {
  count: number;
  /** All that has arrived of the document is searched. */
  isCaughtUp: boolean;
}

export const escapeForPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Throws a sentence if the text is no regular expression. */
export function patternOf({ text, matchCase, isRegex }: SearchQuery): RegExp {
  const flags = matchCase ? 'g' : 'gi';
  if (!isRegex) return new RegExp(escapeForPattern(text), flags);
  try {
    // Unicode mode rejects harmless escapes such as \-, so it is used only where a pattern needs it.
    return new RegExp(text, /\\[pPu]\{|[\ud800-\udbff]/.test(text) ? `${flags}u` : flags);
  } catch (error) {
    const reason = error instanceof Error ? error.message.split(': ').at(-1) : '';
    throw new Error(`Invalid regular expression: ${reason?.toLowerCase()}.`, { cause: error });
  }
}

/** Calls `found` for each match that is not empty, until it returns false. */
export function eachMatch(
  pattern: RegExp,
  text: string,
  found: (start: number, end: number) => unknown,
): void {
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '') pattern.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
    else if (found(match.index, pattern.lastIndex) === false) return;
  }
}
