import { StreamLanguage } from '@codemirror/language';
import type { CodeLanguage } from './language';

interface Place {
  depth: number;
  isInComment: boolean;
}

const TOKENS: [RegExp, string][] = [
  [/^\{\{[^{}"]+\}\}/, 'variableName'],
  [/^\/\/.*/, 'comment'],
  [/^-?\d[\d.eE+-]*/, 'number'],
  [/^(?:true|false|null)\b/, 'atom'],
];
const STRING = /^"[^"\\]*(?:\\.[^"\\]*)*"?/;

/** Token by token, since a grammar of JSON loses its way after a bare `{{variable}}` or a comment. */
const json = StreamLanguage.define<Place>({
  startState: () => ({ depth: 0, isInComment: false }),
  token(stream, place) {
    if (place.isInComment || stream.match('/*')) {
      place.isInComment = !stream.match(/^.*?\*\//);
      if (place.isInComment) stream.skipToEnd();
      return 'comment';
    }
    if (stream.eatSpace()) return null;
    if (stream.match(STRING)) return stream.match(/^\s*:/, false) ? 'propertyName' : 'string';
    const known = TOKENS.find(([pattern]) => stream.match(pattern));
    if (known) return known[1];
    const mark = stream.next() ?? '';
    if ('[{'.includes(mark)) place.depth++;
    if (']}'.includes(mark)) place.depth = Math.max(0, place.depth - 1);
    return '[]{},:'.includes(mark) ? 'punctuation' : null;
  },
  indent: ({ depth }, after, { unit }) => Math.max(0, depth - (/^\s*[\]}]/.test(after) ? 1 : 0)) * unit,
  languageData: { indentOnInput: /^\s*[\]}]$/ },
});

export const language: CodeLanguage = { extension: json };
