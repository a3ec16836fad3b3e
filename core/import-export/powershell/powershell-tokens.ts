import { unclosedQuote } from '../curl/shell-command';

export interface Token {
  /** A `template` is in double quotes, so its escapes and variables are still to be read. */
  kind: 'string' | 'template' | 'variable' | 'splat' | 'parameter' | 'type' | 'word' | 'mark' | 'end';
  text: string;
  /** Nothing lies between it and the token before, as in `$headers.Add`. */
  isJoined: boolean;
}

const SKIPPED = /(?:[^\S\n]|`[ \t]*\n|<#[^]*?#>|#.*)+/y;
const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['end', /([\n;])/y],
  ['string', /@'[ \t]*\n([^]*?)\n?(?<=\n)'@/y],
  ['template', /@"[ \t]*\n([^]*?)\n?(?<=\n)"@/y],
  ['variable', /\$(\{[^}\n]+\}|(?:\w+:(?!:))?\w+)/y],
  ['splat', /@(\w+)/y],
  ['parameter', /-([a-z]\w*):?/iy],
  ['type', /\[([a-z][\w.]*(?:\[[\w.,[\] ]*\])?)\]/iy],
  ['mark', /(@\{|[@$]\(|::|[{}()[\]=,|+.])/y],
  ['word', /(\w+:\/\/[^\s;|(){}"']*|[^\s;|(){}[\]=,"']+)/y],
];

/** A loop, because a repeated group overflows the regular expression's stack on a body of megabytes. */
function endOfQuoted(text: string, start: number): number {
  const quote = text.charAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const isDoubled = text[at] === quote && text[at + 1] === quote;
    if (isDoubled || (quote === '"' && text[at] === '`')) at++;
    else if (text[at] === quote) return at;
  }
  throw unclosedQuote(text, start);
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const readToken = (): Omit<Token, 'isJoined'> => {
    if (text[at] === '"' || text[at] === "'") {
      const isPlain = text[at] === "'";
      const inside = text.slice(at + 1, (at = endOfQuoted(text, at)));
      at++;
      if (isPlain) return { kind: 'string', text: inside.replaceAll("''", "'") };
      return { kind: 'template', text: inside.replace(/`[^]|""/g, (pair) => (pair === '""' ? '`"' : pair)) };
    }
    for (const [kind, pattern] of PATTERNS) {
      const match = take(pattern);
      if (match) return { kind, text: match[1] ?? '' };
    }
    return { kind: 'word', text: text.charAt(at++) };
  };
  while (at < text.length) {
    const isJoined = !take(SKIPPED);
    if (at < text.length) tokens.push({ ...readToken(), isJoined });
  }
  return tokens;
}
