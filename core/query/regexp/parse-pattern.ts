/** RFC 9485's I-Regexp, the patterns of `match()` and `search()`, with `^` and `$` as anchors. */
export type Pattern =
  | { type: 'character'; accepts: (codePoint: number) => boolean }
  | { type: 'start' | 'end' }
  | { type: 'sequence' | 'choice'; parts: Pattern[] }
  | { type: 'repeat'; part: Pattern; least: number; most: number };

const CATEGORY = String.raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}`;
const ESCAPE = String.raw`\\[(-+\-.?[-^nrt{-}]`;
const IN_CLASS = String.raw`(?:[^\-[-\]]|${ESCAPE})`;
const CLASS_ITEM = `(?:${IN_CLASS}(?:-${IN_CLASS})?|${CATEGORY})`;
const CLASS = String.raw`\[(?!\^\])\^?(?:-|${CLASS_ITEM})${CLASS_ITEM}*-?\]`;
const CHARACTER = new RegExp(String.raw`[^(-+?[-\]{-}]|${ESCAPE}|${CATEGORY}|${CLASS}`, 'uy');
const QUANTIFIER = /[*+?]|\{(\d+)(,(\d*))?\}/y;
const DEEPEST_GROUP = 200;

/** The browser's own engine judges single characters, where it cannot backtrack. */
function characterTest(source: string): (codePoint: number) => boolean {
  const native = new RegExp(source === '.' ? '[^\\n\\r]' : source === '\\-' ? '-' : source, 'u');
  return (codePoint) => native.test(String.fromCodePoint(codePoint));
}

/** Throws a `SyntaxError` if the text is no I-Regexp. */
export function parsePattern(source: string): Pattern {
  let at = 0;
  const refuse = (): never => {
    throw new SyntaxError(`Not an I-Regexp at character ${at + 1}.`);
  };
  const skip = (character: string): boolean => source[at] === character && ++at > 0;
  const take = (token: RegExp): RegExpExecArray | null => {
    token.lastIndex = at;
    const found = token.exec(source);
    at += found?.[0].length ?? 0;
    return found;
  };

  function atom(depth: number): Pattern {
    if (skip('^')) return { type: 'start' };
    if (skip('$')) return { type: 'end' };
    if (!skip('(')) return { type: 'character', accepts: characterTest(take(CHARACTER)?.[0] ?? refuse()) };
    const group = depth < DEEPEST_GROUP ? choice(depth + 1) : refuse();
    return skip(')') ? group : refuse();
  }

  function piece(depth: number): Pattern {
    const part = atom(depth);
    const [sign, from, comma, to] = take(QUANTIFIER) ?? [];
    if (!sign) return part;
    if (!from)
      return { type: 'repeat', part, least: sign === '+' ? 1 : 0, most: sign === '?' ? 1 : Infinity };
    const [least, most] = [Number(from), comma ? Number(to || Infinity) : Number(from)];
    return least <= most ? { type: 'repeat', part, least, most } : refuse();
  }

  function choice(depth: number): Pattern {
    const branches: Pattern[] = [];
    do {
      const parts: Pattern[] = [];
      while (at < source.length && source[at] !== '|' && source[at] !== ')') parts.push(piece(depth));
      branches.push({ type: 'sequence', parts });
    } while (skip('|'));
    return { type: 'choice', parts: branches };
  }

  const pattern = choice(0);
  return at === source.length ? pattern : refuse();
}
