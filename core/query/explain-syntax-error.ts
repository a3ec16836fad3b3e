import { QueryError } from './query-error';

/** json-p3's messages that speak of its own workings, and what to say instead. */
const REASONS: [RegExp, string][] = [
  [/^expected '\$'/, 'A JSONPath starts with $.'],
  [/^bald descendant|^unexpected descendent/, 'A key, * or [ must follow the two dots.'],
  [
    /^unexpected (shorthand|whitespace after dot)|^can't backup/,
    "A key or * must follow the dot. Write other keys as ['a b'].",
  ],
  [/^expected '\.', '\.\.'/, "A dot or [ must come here. Write a key with other characters as ['a-b']."],
  [/^unclosed bracketed|^unexpected end of query/, 'A closing ] is missing.'],
  [/^unbalanced/, 'The brackets do not pair up.'],
  [/^unclosed string/, 'This string has no closing quote.'],
  [/^empty bracketed/, 'The brackets need a key in quotes, a position, a slice, * or a ?filter.'],
  [
    /^unexpected token .* in bracketed/,
    'A key in quotes, a position, a slice, * or a ?filter must come here.',
  ],
  [/^unexpected end of expression/, 'The condition is not finished.'],
  [/^unexpected filter selector token '='/, 'Compare with ==. For a pattern, use match() or search().'],
  [
    /^unexpected filter selector token/,
    'A filter cannot have this here. Paths start with @ or $; text needs quotes.',
  ],
  [/^non-singular query/, 'Only a path to one value can be compared: no *, .., slice or filter.'],
  [/^no such function/, 'The functions are length(), count(), value(), match() and search().'],
  [/^filter expression literals/, 'This value must be compared with something.'],
  [/must be of NodesType/, 'This function takes a path.'],
  [/must be of ValueType/, 'This function takes a literal or a path to one value.'],
  [/TOKEN_COMMA/, 'A comma or a closing bracket must come here.'],
  [/TOKEN_|^unexpected '/, 'This does not belong here.'],
];

export function explainSyntaxError(text: string, error: Error & { token: { index: number } }): QueryError {
  const message = error.message
    .replace(/( \('.{0,9}':-?\d+\))+$/s, '')
    .replace(/ (starting )?at index \d+/, '');
  const reason =
    REASONS.find(([pattern]) => pattern.test(message))?.[1] ??
    `${message.replace(/^[a-z](?!\w*\()/, (letter) => letter.toUpperCase()).replace(/ +/g, ' ')}.`;
  const { index } = error.token;
  return new QueryError(reason, index < 0 ? text.length : Math.min(index, text.length));
}
