/** A word or sign of a jq filter, or a pair of brackets with all that is between them. */
export interface Token {
  text: string;
  start: number;
  /** What stands between brackets, or in a string's `\(…)`. */
  inside?: Token[];
}

const SPACE = /(?:\s|#[^\r\n]*$)*/y;
const WORD = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[.$@]?[a-z_]\w*|\.\.|\|=|[^]/iy;
const PLAIN_TEXT = /(?:[^"\\]|\\[^(])*/y;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

class Tokenizer {
  isSound = true;
  private at = 0;

  constructor(private readonly filter: string) {}

  readUntil(closer: string): Token[] {
    const tokens: Token[] = [];
    for (;;) {
      this.take(SPACE);
      const start = this.at;
      const word = this.take(WORD);
      if (word === closer) return tokens;
      // Where a comment ends depends on the version of jq, unless it ends the filter.
      if (/^[)\]}#]?$/.test(word)) this.isSound = false;
      if (!this.isSound) return tokens;
      const inner = Object.hasOwn(CLOSERS, word) ? CLOSERS[word] : undefined;
      const inside = word === '"' ? this.readString() : inner ? this.readUntil(inner) : undefined;
      tokens.push({ text: this.filter.slice(start, this.at), start, inside });
    }
  }

  private readString(): Token[] {
    const inside: Token[] = [];
    for (this.take(PLAIN_TEXT); this.take(/\\\(/y); this.take(PLAIN_TEXT))
      inside.push(...this.readUntil(')'));
    if (!this.take(/"/y)) this.isSound = false;
    return inside;
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const [text = ''] = pattern.exec(this.filter) ?? [];
    this.at += text.length;
    return text;
  }
}

/** Nothing if brackets or quotes do not pair. */
export function tokenize(filter: string): Token[] | undefined {
  const tokenizer = new Tokenizer(filter);
  const tokens = tokenizer.readUntil('');
  return tokenizer.isSound ? tokens : undefined;
}

export const allTokens = (tokens: Token[]): Token[] =>
  tokens.flatMap((token) => [token, ...allTokens(token.inside ?? [])]);

/** The tokens as they were written, with a space wherever there was any. */
export function textOf(tokens: Token[]): string {
  const touches = (token: Token, last?: Token): boolean =>
    !last || last.start + last.text.length === token.start;
  return tokens.map((token, at) => (touches(token, tokens[at - 1]) ? '' : ' ') + token.text).join('');
}

export function splitAt(tokens: Token[], sign: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens)
    if (token.text === sign) parts.push([]);
    else parts.at(-1)!.push(token);
  return parts;
}

/** What stands in the token, if it starts with this bracket. */
export const within = (token: Token | undefined, bracket: '(' | '['): Token[] | undefined =>
  token?.text.startsWith(bracket) ? token.inside : undefined;
