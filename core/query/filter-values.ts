import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import { compareNumbers } from './compare-numbers';
import type { Effort } from './regexp/effort';
import type { Literal } from './syntax';

/** `undefined` is the RFC's Nothing. An object or array stays in the index. */
export type Value = undefined | Literal | { node: NodeId };

const isNumber = (value: Value): value is { number: string } =>
  typeof value === 'object' && value !== null && 'number' in value && value.number !== 'NaN';

const isContainer = (value: Value): value is { node: NodeId } =>
  typeof value === 'object' && value !== null && 'node' in value;

/** JavaScript's `<` compares UTF-16 units, which puts emoji before U+E000 to U+FFFF. */
function comesBefore(one: string, other: string): boolean {
  let at = 0;
  while (at < one.length && one.charCodeAt(at) === other.charCodeAt(at)) at++;
  return (one.codePointAt(at) ?? -1) < (other.codePointAt(at) ?? -1);
}

function codePointCount(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** Reads and compares a document's values as filters see them. */
export class FilterValues {
  constructor(
    private readonly index: JsonIndex,
    private readonly effort: Effort,
  ) {}

  /** Nothing for -1. */
  at(node: NodeId): Value {
    if (node < 0) return undefined;
    const kind = this.index.kind(node);
    if (kind <= Kind.Array) return { node };
    if (kind === Kind.Null) return null;
    const text = this.index.text(node);
    this.effort.spendOnText(text.length);
    return kind === Kind.Number ? { number: text } : kind === Kind.Boolean ? text === 'true' : text;
  }

  length(value: Value): Value {
    if (typeof value === 'string') return { number: String(codePointCount(value)) };
    return isContainer(value) ? { number: String(this.index.childCount(value.node)) } : undefined;
  }

  isLess(one: Value, other: Value): boolean {
    if (typeof one === 'string') return typeof other === 'string' && comesBefore(one, other);
    return isNumber(one) && isNumber(other) && compareNumbers(one.number, other.number) < 0;
  }

  areEqual(one: Value, other: Value): boolean {
    if (isContainer(one)) return isContainer(other) && this.areEqualNodes(one.node, other.node);
    if (isNumber(one)) return isNumber(other) && compareNumbers(one.number, other.number) === 0;
    return one === other;
  }

  private areEqualNodes(first: NodeId, second: NodeId): boolean {
    const { index } = this;
    const pairs: [NodeId, NodeId][] = [[first, second]];
    for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
      const [one, other] = pair;
      if (one === other) continue;
      if (!index.isContainer(one) || !index.isContainer(other)) {
        if (!this.areEqual(this.at(one), this.at(other))) return false;
        continue;
      }
      if (index.kind(one) !== index.kind(other)) return false;
      const [ones, others] = [this.childrenByStep(one), this.childrenByStep(other)];
      if (ones.size !== others.size) return false;
      for (const [step, child] of ones) {
        const partner = others.get(step);
        if (partner === undefined) return false;
        pairs.push([child, partner]);
      }
    }
    return true;
  }

  private childrenByStep(node: NodeId): Map<string | number, NodeId> {
    const { index } = this;
    const children = new Map<string | number, NodeId>();
    for (const child of index.children(node))
      children.set(index.hasKey(child) ? index.key(child) : children.size, child);
    this.effort.spend(4 * children.size);
    return children;
  }
}
