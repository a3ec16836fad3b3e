import { allTokens, splitAt, textOf, within, type Token } from './tokens';

/** One thing that a pipeline does, with `text` as the same in jq's words. */
export type Operation = { text: string } & (
  | { kind: 'step'; step: string | number }
  | { kind: 'slice'; from?: number; to?: number }
  | { kind: 'each' | 'map' | 'length' | 'keys' | 'unknown' }
  /** `[…]`. */
  | { kind: 'collect'; inner: Operation[] }
  /** Something whose only use of its input is to go once through what `inner` makes of it. */
  | { kind: 'consume'; inner: Operation[]; wrap: (inner: string) => string }
);

/** By name and number of arguments: which one is the stream. Any before it is a count. */
const CONSUMERS = new Map([
  ...['first/1', 'last/1', 'add/1', 'isempty/1', 'any/2', 'all/2', 'INDEX/2'].map(
    (name) => [name, 0] as const,
  ),
  ...['limit/2', 'skip/2', 'nth/2'].map((name) => [name, 1] as const),
]);
const WORDS = new Map<string, Operation>([
  ['first', { kind: 'step', step: 0, text: 'first' }],
  ['last', { kind: 'step', step: -1, text: 'last' }],
  ['length', { kind: 'length', text: 'length' }],
  ['keys', { kind: 'keys', text: 'keys' }],
  ['keys_unsorted', { kind: 'keys', text: 'keys_unsorted' }],
]);
const FIELD = /^\.[a-z_]/i;

/** The built-ins that are known here by their names. */
export const KNOWN_NAMES = [
  'map',
  ...WORDS.keys(),
  ...[...CONSUMERS.keys()].map((name) => name.slice(0, -2)),
];

function literalOf(text: string): unknown {
  try {
    return JSON.parse(text) as unknown;
  } catch {
    return undefined;
  }
}

/** `inside` is what would stand in `.[…]`. */
function readIndex(inside: string, text: string): Operation | undefined {
  if (inside === '') return { kind: 'each', text };
  const step = literalOf(inside);
  if (typeof step === 'string' || (typeof step === 'number' && /^(0|-?[1-9]\d{0,8})$/.test(inside)))
    return { kind: 'step', step, text };
  const [slice, from, to] = /^(0|-?[1-9]\d{0,8})? ?: ?(0|-?[1-9]\d{0,8})?$/.exec(inside) ?? [];
  if (!slice) return undefined;
  return { kind: 'slice', from: from ? Number(from) : undefined, to: to ? Number(to) : undefined, text };
}

/** Nothing unless all are constant: the `.k` of `.a[.k]` would read the pipeline's input. */
function readSuffixes(tokens: Token[]): Operation[] | undefined {
  const operations: Operation[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const hasDot = tokens[at]!.text === '.';
    const token = tokens[(at += Number(hasDot))];
    if (!token) return at === 1 ? [] : undefined;
    const brackets = within(token, '[');
    const key = hasDot
      ? token.text.startsWith('"') && token.text
      : FIELD.test(token.text) && `"${token.text.slice(1)}"`;
    const inside = brackets ? textOf(brackets) : key;
    const mark = tokens[at + 1]?.text === '?' ? tokens[++at]!.text : '';
    const operation = inside !== false && readIndex(inside, `.[${inside}]${mark}`);
    if (!operation) return undefined;
    operations.push(operation);
  }
  return operations;
}

/** JSON, but for keys without quotes. */
const isConstant = (tokens: Token[]): boolean =>
  literalOf(
    textOf(tokens).replace(
      /("(?:[^"\\]|\\.)*")|(\w+)(?=\s*:)/g,
      (_, text?: string, key?: string) => text ?? `"${key}"`,
    ),
  ) !== undefined;

function readCall(name: string, inside: Token[], text: string): Operation | undefined {
  if (name === 'map') return { kind: 'map', text };
  const parts = splitAt(inside, ';');
  const place = CONSUMERS.get(`${name}/${parts.length}`);
  if (place === undefined || inside.some((token) => token.text === 'def')) return undefined;
  if (!parts.slice(0, place).every(isConstant)) return undefined;
  const wrap = (inner: string): string => `${name}(${parts.map(textOf).with(place, inner).join('; ')})`;
  return { kind: 'consume', inner: readPipeline(parts[place]!), wrap, text };
}

/** `reduce SOURCE as $name (CONSTANT; …)`, and the same with `foreach`. */
function readFold(tokens: Token[]): Operation | undefined {
  const [as, variable, body] = tokens.slice(-3);
  const [initial] = splitAt(within(body, '(') ?? [], ';');
  const inner = readStage(tokens.slice(1, -3));
  if (as?.text !== 'as' || !variable?.text.startsWith('$') || !isConstant(initial!) || !inner)
    return undefined;
  const wrap = (source: string): string => `${tokens[0]!.text} (${source}) ${textOf(tokens.slice(-3))}`;
  return { kind: 'consume', inner, wrap, text: textOf(tokens) };
}

/** What stands between two pipes. */
function readStage(tokens: Token[]): Operation[] | undefined {
  const [first, second] = tokens;
  if (!first) return undefined;
  if (first.text === '.' || FIELD.test(first.text)) return readSuffixes(tokens);
  if (first.text === 'reduce' || first.text === 'foreach') {
    const fold = readFold(tokens);
    return fold && [fold];
  }
  const [group, list, call] = [within(first, '('), within(first, '['), within(second, '(')];
  const { text } = first;
  let head: Operation | Operation[] | undefined;
  if (call) head = readCall(text, call, textOf([first, second!]));
  else if (list?.length) head = { kind: 'collect', inner: readPipeline(list), text };
  // In their brackets again, so that what is defined or bound in them stays there.
  else if (group)
    head = readPipeline(group).map((one) =>
      one.kind === 'unknown' ? { ...one, text: `(${one.text})` } : one,
    );
  else head = WORDS.get(text);
  const suffixes = readSuffixes(tokens.slice(call ? 2 : 1));
  return head && suffixes && [head, suffixes].flat();
}

/**
 * Reads as much of a pipeline's start as it knows. The pipe binds loosest, so all that follows sees only what
 * that start gives it, and need not be understood.
 */
export function readPipeline(tokens: Token[]): Operation[] {
  const pipe = tokens.findIndex(({ text }) => text === '|');
  const operations = readStage(pipe < 0 ? tokens : tokens.slice(0, pipe));
  if (!operations) return [{ kind: 'unknown', text: textOf(tokens) }];
  return pipe < 0 ? operations : [...operations, ...readPipeline(tokens.slice(pipe + 1))];
}

/** How many tokens the `def`s at the start take. */
export function definitionsLength(tokens: Token[]): number {
  let length = 0;
  for (let open = 0; length < tokens.length && (open > 0 || tokens[length]!.text === 'def'); length++)
    open += Number(tokens[length]!.text === 'def') - Number(tokens[length]!.text === ';');
  return length;
}

export const definedNames = (tokens: Token[]): string[] =>
  allTokens(tokens).flatMap(({ text }, at, all) => (all[at - 1]?.text === 'def' ? text : []));
