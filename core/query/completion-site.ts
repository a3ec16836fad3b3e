import { NAME, QUOTED, unquote } from './read-path';

/** A key, a position, every child, or a node and all its descendants. */
export type Hop = string | number | { every: 'child' | 'descendant' };

/** Where in a query a key is being typed, and in which objects of the document to look for it. */
export interface CompletionSite {
  hops: Hop[];
  typed: string;
  /** Where the accessor that is being typed starts: at its dot or bracket. */
  from: number;
  /** What an accessor with brackets has to start with here. */
  beforeBracket: '' | '.';
}

const CHILD: Hop = { every: 'child' };
const TOKEN = new RegExp(
  String.raw`(?<descend>\.(?=\.))|\.(?<name>${NAME})|\.(?<dotted>${QUOTED})|\[\s*(?:(?<position>-?\d+)|(?<key>${QUOTED}))\s*\]|` +
    String.raw`(?<every>\.\*|\[\*?\])|(?<call>\w*)\(|(?<string>${QUOTED})|\|\||[^]`,
  'gu',
);
const BEING_TYPED = new RegExp(String.raw`(?:\.(${NAME})?|\.?\[["']([^"'\\]*))$`, 'u');
/** jq's functions whose argument sees each item of the input. */
const PER_ITEM = /^(map|map_values|any|all|(sort|group|unique|min|max)_by)$/;

interface Scope {
  /** What `@` or a leading dot stands for. */
  input: Hop[];
  /** The path that the last token belongs to. */
  path?: Hop[];
  /** What a pipe would pass on. */
  output?: Hop[];
}

/** Follows an unfinished query loosely: every filter and slice counts as "each child". Nothing inside a string. */
function follow(text: string, isJq: boolean): Scope | undefined {
  const outer: Scope[] = [];
  let scope: Scope = { input: [] };
  const goTo = (path: Hop[]): void => void (scope.path = scope.output = path);
  const hop = (next: Hop): void => goTo([...(scope.path ?? scope.input), next]);
  const enter = (input: Hop[]): void => {
    outer.push(scope);
    scope = { input };
  };

  for (const { 0: token, groups = {} } of text.matchAll(TOKEN)) {
    const { descend, name, dotted, position, key = dotted, every, call } = groups;
    if (descend) hop({ every: 'descendant' });
    else if (name ?? key) hop(name ?? unquote(key ?? ''));
    else if (position ?? every) hop(position ? Number(position) : CHILD);
    else if (call !== undefined) enter(PER_ITEM.test(call) ? [...scope.input, CHILD] : scope.input);
    else if (token === '[' && !isJq) {
      hop(CHILD);
      enter(scope.path ?? []);
    } else if (token === '[' || token === '{') enter(scope.input);
    else if (token === ']' || token === ')' || token === '}') scope = outer.pop() ?? scope;
    else if (token === '|') scope = { input: scope.output ?? scope.input };
    else if (token === '$' && !isJq) goTo([]);
    else if (token === '@' || token === '.') goTo(scope.path ?? scope.input);
    else if (token === '"' || token === "'") return undefined;
    else if (token !== '?') scope.path = undefined;
  }
  return scope;
}

/** Nothing if the text before the caret does not end in the start of a key. */
export function findCompletionSite(beforeCaret: string): CompletionSite | undefined {
  const found = BEING_TYPED.exec(beforeCaret);
  if (!found) return undefined;
  const isJq = !beforeCaret.trimStart().startsWith('$');
  const before = beforeCaret.slice(0, found.index);
  const descends = before.endsWith('.');
  const scope = follow(descends ? before.slice(0, -1) : before, isJq);
  // Without a path before it, `1.` is a number and `["` starts an array.
  const startsPath = isJq && found[0].startsWith('.') && !/\d$/.test(before);
  const hops = scope?.path ?? (startsPath ? scope?.input : undefined);
  if (!hops || (isJq && descends)) return undefined;
  return {
    hops: descends ? [...hops, { every: 'descendant' }] : hops,
    typed: found[1] ?? found[2] ?? '',
    from: found.index,
    beforeBracket: descends || !scope?.path ? '.' : '',
  };
}
