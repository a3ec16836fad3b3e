/** A string, which may be unfinished, or a comment. */
const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*"?|\/\/[^\n]*|\/\*.*?(?:\*\/|$)/gs;

/** Puts what `replace` gives in the place of each comment. */
export function replaceComments(text: string, replace: (comment: string) => string): string {
  return text.replace(STRING_OR_COMMENT, (found) => (found.startsWith('"') ? found : replace(found)));
}

export const withoutComments = (text: string): string => replaceComments(text, () => '');
