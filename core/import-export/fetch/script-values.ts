import type { AnyNode } from 'acorn';
import { excerpt, variableFor, type Notes } from '../reading/notes';
import { dottedName, type Script } from './script';

export type Entry = [name: string, value: AnyNode];

/** Variables that refer to each other could otherwise take for ever to spell out. */
const MOST_LOOK_UPS = 10_000;
const DEEPEST = 200;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** Reads the values that a script spells out. Whatever would have to be computed is reported instead. */
export class ScriptValues {
  private lookUps = 0;
  private depth = 0;

  constructor(
    private readonly script: Script,
    private readonly notes: Notes,
  ) {}

  /** Follows a variable to the expression that it was declared with. */
  resolve(node: AnyNode): AnyNode {
    for (;;) {
      const declared = node.type === 'Identifier' && this.script.declared.get(node.name);
      if (!declared) return node;
      if (++this.lookUps > MOST_LOOK_UPS) throw tooTangled();
      node = declared;
    }
  }

  /** The name of the function or class that an expression calls, and its arguments. */
  call(written: AnyNode): { name?: string; args: AnyNode[] } {
    const node = this.resolve(written);
    const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
    return isCall ? { name: dottedName(node.callee), args: node.arguments } : { args: [] };
  }

  isNothing(written: AnyNode): boolean {
    const node = this.resolve(written);
    return (node.type === 'Literal' && node.raw === 'null') || dottedName(node) === 'undefined';
  }

  text(written: AnyNode): string {
    return this.nested(() => {
      const node = this.resolve(written);
      if (node.type === 'Literal') return this.number(node) ?? String(node.value);
      if (node.type === 'BinaryExpression' && node.operator === '+')
        return this.text(node.left) + this.text(node.right);
      if (node.type === 'TemplateLiteral') {
        const values = node.expressions.map((expression) => this.text(expression));
        return node.quasis.map(({ value }, at) => `${value.cooked}${values[at] ?? ''}`).join('');
      }
      const {
        name,
        args: [value, replacer, indent],
      } = this.call(node);
      if (name === 'JSON.stringify' && value && (!replacer || this.isNothing(replacer))) {
        const gap = indent ? this.text(indent) : '';
        return this.json(value, /^\d+$/.test(gap) ? ' '.repeat(Math.min(Number(gap), 10)) : gap, '\n');
      }
      return this.unknown(written);
    });
  }

  /** The pairs of an object, a list of pairs, or a Headers, FormData or URLSearchParams with what is appended. */
  entries(written: AnyNode): Entry[] {
    return this.nested(() => {
      const added = this.script.appended.get(dottedName(written) ?? '') ?? [];
      return [...this.initialEntries(this.resolve(written)), ...added.flatMap((pair) => this.pair(pair))];
    });
  }

  private initialEntries(node: AnyNode): Entry[] {
    if (node.type === 'NewExpression') return node.arguments[0] ? this.entries(node.arguments[0]) : [];
    if (node.type === 'ArrayExpression') {
      return node.elements.flatMap((pair) =>
        pair?.type === 'ArrayExpression' ? this.pair(pair.elements) : [],
      );
    }
    if (node.type !== 'ObjectExpression') {
      if (!this.isNothing(node)) this.notes.add(`${this.quote(node)} was not run, and was left out.`);
      return [];
    }
    // As in JavaScript, a repeated key keeps its first place and its last value.
    const entries = node.properties.flatMap((property): Entry[] => {
      if (property.type === 'SpreadElement') return this.entries(property.argument);
      const { key, computed, value } = property;
      return [[key.type === 'Identifier' && !computed ? key.name : this.text(key), value]];
    });
    return [...new Map(entries)];
  }

  private pair([name, value]: (AnyNode | null)[]): Entry[] {
    return name && value ? [[this.text(name), value]] : [];
  }

  /** What `JSON.stringify` would give, but with every digit of a number kept. */
  private json(written: AnyNode, gap: string, newline: string): string {
    const node = this.resolve(written);
    const inner = (value: AnyNode | null): string =>
      value ? this.nested(() => this.json(value, gap, newline + gap)) : 'null';
    const wrap = (open: string, items: string[], close: string): string =>
      gap && items.length > 0
        ? open + items.map((item) => newline + gap + item).join(',') + newline + close
        : open + items.join(',') + close;
    if (node.type === 'ArrayExpression') return wrap('[', node.elements.map(inner), ']');
    if (node.type === 'ObjectExpression') {
      const members = this.entries(node).filter(([, value]) => dottedName(value) !== 'undefined');
      return wrap(
        '{',
        members.map(([key, value]) => `${JSON.stringify(key)}:${gap && ' '}${inner(value)}`),
        '}',
      );
    }
    if (this.isNothing(node)) return 'null';
    if (node.type === 'Literal' && typeof node.value === 'boolean') return String(node.value);
    return this.number(node) ?? JSON.stringify(this.text(written));
  }

  private number(node: AnyNode): string | undefined {
    if (node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'Literal') {
      const digits = this.number(node.argument);
      return digits && `-${digits}`;
    }
    if (node.type !== 'Literal' || (typeof node.value !== 'number' && typeof node.value !== 'bigint'))
      return undefined;
    const digits = node.raw?.replaceAll('_', '') ?? '';
    return JSON_NUMBER.test(digits) ? digits : String(node.value);
  }

  private unknown(node: AnyNode): string {
    const name = dottedName(node);
    if (name) return variableFor(name.replace(/^process\.env\./, ''), name, this.notes);
    this.notes.add(`${this.quote(node)} was not run and stays as text. Replace it with its value.`);
    return this.script.source.slice(node.start, node.end);
  }

  private quote(node: AnyNode): string {
    return excerpt(this.script.source.slice(node.start, node.end));
  }

  private nested<Result>(read: () => Result): Result {
    if (++this.depth > DEEPEST) throw tooTangled();
    const result = read();
    this.depth--;
    return result;
  }
}

function tooTangled(): Error {
  return new Error('The values in this fetch call are nested too deeply, or refer to themselves.');
}
