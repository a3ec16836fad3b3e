// Rewrites a filter so that jq can read a large array in batches: `.items[] | .id` becomes `inputs | .[] | .id`.
// jq still evaluates all of it but the path at its start, which the index follows.
import type { JsonIndex } from '../../json/json-index';
import { Kind, type NodeId } from '../../json/tag';
import { childOf } from '../compile-filter';
import { definedNames, definitionsLength, KNOWN_NAMES, readPipeline, type Operation } from './operations';
import { allTokens, textOf, tokenize } from './tokens';
import type { JqInput } from './write-input';

export interface JqPlan {
  /** For `jq --null-input`. */
  filter: string;
  input: JqInput;
  /** What the filter prints are the items of its one result. */
  printsItems: boolean;
}

/** The exit code for an error in an array that jq would have finished before it printed anything. */
export const FAILED_BEFORE_OUTPUT = 9;

/** These would notice that the input is not one value, or that the filter is not as it was typed. */
const SEES_THE_RUN = /^(inputs?|input_(filename|line_number)|halt(_error)?|\$__loc__|import|include|module)$/;
const USED_NAMES = [...KNOWN_NAMES, 'empty', 'error', 'range', 'sort', 'tojson', 'type', '_earlier'];

/** An array: the input's items after each of `maps`. With `each`, what that filter makes of each of its items. */
interface List {
  input: JqInput;
  maps: string[];
  each?: string;
}

/** A filter that reads the input by itself. */
interface Reader {
  input: JqInput;
  text: string;
}

type Source = NodeId | List | Reader;

/** jq finishes one `map` before it starts the next, so an error must wait for any in the earlier ones. */
const afterEarlier = (earlier: string, filter: string): string =>
  `(def _earlier: ${earlier}; _earlier | try (${filter}) catch ((_earlier | empty), error))`;

const batchesOf = ({ maps }: List): string =>
  maps.reduce((earlier, map, at) => (at === 0 ? `inputs | ${map}` : afterEarlier(earlier, map)), 'inputs');

function readerOf(source: List | Reader): Reader {
  if ('text' in source) return source;
  const { input, maps, each } = source;
  const items = `${batchesOf(source)} | .[]`;
  if (each === undefined) return { input, text: `[${items}]` };
  return { input, text: `${maps.length > 0 ? `[${items}][]` : items} | ${each}` };
}

class Planner {
  constructor(
    private readonly index: JsonIndex,
    private readonly mostBytes: number,
  ) {}

  /** Nothing if jq would have to hold more than `mostBytes` of the document. */
  follow(start: Source, operations: Operation[]): List | Reader | undefined {
    let source = start;
    for (const [at, operation] of operations.entries()) {
      const next = this.advance(source, operation);
      const rest = (): string =>
        operations
          .slice(at)
          .map(({ text }) => text)
          .join(' | ');
      if (next === undefined) return this.pipe(source, rest(), operation);
      source = next;
    }
    return typeof source === 'number' ? this.pipe(source, '.') : source;
  }

  private advance(source: Source, operation: Operation): Source | undefined {
    if (typeof source === 'number') return this.advanceNode(source, operation);
    if ('text' in source || source.each !== undefined) return undefined;
    const { input, maps } = source;
    if (operation.kind === 'each') return { input, maps, each: '.' };
    if (operation.kind === 'map') return { input, maps: [...maps, operation.text] };
    if (operation.kind === 'collect') return this.collect(source, operation.inner);
    if (operation.kind !== 'length') return undefined;
    return { input, text: `reduce (${batchesOf(source)} | length) as $count (0; . + $count)` };
  }

  private advanceNode(node: NodeId, operation: Operation): Source | undefined {
    const { index } = this;
    if (!index.isContainer(node)) return undefined;
    const isArray = index.kind(node) === Kind.Array;
    const keys: JqInput = { node, part: 'keys' };
    switch (operation.kind) {
      case 'step': {
        const child = childOf(index, node, operation.step);
        return child < 0 ? undefined : child;
      }
      case 'slice':
        return isArray
          ? { input: { node, part: 'items', from: operation.from, to: operation.to }, maps: [] }
          : undefined;
      case 'keys':
        if (isArray) return { input: { node, part: 'nothing' }, text: `[range(${index.childCount(node)})]` };
        return { input: keys, text: operation.text === 'keys' ? '[inputs[]] | sort' : '[inputs[]]' };
      case 'length':
        if (isArray) return { input: { node, part: 'nothing' }, text: String(index.childCount(node)) };
        return this.advance({ input: keys, maps: [] }, operation);
      case 'collect':
        return this.collect(node, operation.inner);
      case 'consume': {
        const inner = this.follow(node, operation.inner);
        return inner && { input: inner.input, text: operation.wrap(readerOf(inner).text) };
      }
      default:
        return this.advance({ input: { node, part: 'items' }, maps: [] }, operation);
    }
  }

  private collect(source: Source, operations: Operation[]): Source | undefined {
    const inner = this.follow(source, operations);
    if (!inner) return undefined;
    if ('text' in inner || inner.each === undefined)
      return { input: inner.input, text: `[${readerOf(inner).text}]` };
    return { input: inner.input, maps: [...inner.maps, `map(${inner.each})`] };
  }

  private pipe(source: Source, filter: string, first?: Operation): List | Reader | undefined {
    const { index } = this;
    if (typeof source !== 'number') {
      if ('each' in source) return { ...source, each: `${source.each} | ${filter}` };
      return { input: source.input, text: `${readerOf(source).text} | ${filter}` };
    }
    // A step that finds nothing gives the same null, or the same error, in an empty container.
    if (first?.kind === 'step' && index.isContainer(source)) {
      const empty = index.kind(source) === Kind.Array ? '[]' : '{}';
      return { input: { node: source, part: 'nothing' }, text: `${empty} | ${filter}` };
    }
    if (index.valueEnd(source) - index.valueStart(source) > this.mostBytes) return undefined;
    return { input: { node: source, part: 'whole' }, text: `inputs | ${filter}` };
  }
}

function topLevelFilter(source: List | Reader): string {
  if ('text' in source) return source.text;
  const batches = batchesOf(source);
  if (source.each === undefined || source.maps.length === 0)
    return `${batches} | .[] | ${source.each ?? '.'}`;
  const worded = 'if type == "string" then . else "(not a string): " + tojson end';
  const halting = `try (${batches}) catch (${worded} | halt_error(${FAILED_BEFORE_OUTPUT}))`;
  return afterEarlier(halting, `.[] | ${source.each}`);
}

/** For a filter that compiles. Nothing if it needs a node of more than `mostBytes` as one value. */
export function planFilter(
  index: JsonIndex,
  root: NodeId,
  filter: string,
  mostBytes: number,
): JqPlan | undefined {
  const tokens = tokenize(filter);
  if (!tokens || allTokens(tokens).some(({ text }) => SEES_THE_RUN.test(text))) return undefined;
  if (definedNames(tokens).some((name) => USED_NAMES.includes(name))) return undefined;
  const length = definitionsLength(tokens);
  if (length === tokens.length) return undefined;
  const source = new Planner(index, mostBytes).follow(root, readPipeline(tokens.slice(length)));
  if (!source) return undefined;
  return {
    filter: `${textOf(tokens.slice(0, length))} ${topLevelFilter(source)}`,
    input: source.input,
    printsItems: 'maps' in source && source.each === undefined,
  };
}

/** Whether a filter asks for the next input, which only a list of records has. */
export const readsInputs = (filter: string): boolean =>
  allTokens(tokenize(filter) ?? []).some(
    ({ text }, at, all) => /^(inputs?|input_line_number)$/.test(text) && all[at + 1]?.text !== ':',
  );
