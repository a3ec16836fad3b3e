import { UNPRINTABLE } from './snippet-request';

const MOST_LINES = 100;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A string literal for JavaScript or Python, which differ only in how they spell a character above U+FFFF. */
export function stringLiteral(text: string, language: 'javascript' | 'python'): string {
  const quote = text.includes('"') ? "'" : '"';
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(quote, `\\${quote}`)
    .replace(UNPRINTABLE, (character) => {
      const hex = (character.codePointAt(0) ?? 0).toString(16);
      if (hex.length <= 4) return SHORT_ESCAPES[character] ?? `\\u${hex.padStart(4, '0')}`;
      return language === 'python' ? `\\U${hex.padStart(8, '0')}` : `\\u{${hex}}`;
    });
  return quote + escaped + quote;
}

/** One literal for each line, so that a formatted body of a readable length keeps its shape. */
export function lineLiterals(text: string, language: 'javascript' | 'python'): string[] {
  const lines = text.split(/(?<=\n)/);
  return (lines.length > MOST_LINES ? [text] : lines).map((line) => stringLiteral(line, language));
}
