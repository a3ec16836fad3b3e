import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import type { Effort } from './regexp/effort';
import { FilterValues, type Value } from './filter-values';
import type { Patterns } from './regexp/patterns';
import { singularSteps, type Comparison, type Operand, type Query, type Test } from './syntax';

/** A query inside a filter that may take long. It is run in slices beforehand, and the test reads its `nodes`. */
export interface Subquery {
  query: Query;
  nodes?: NodeId[];
}

export interface Filter {
  subqueries: Subquery[];
  passes: (candidate: NodeId) => boolean;
}

type Reader<Result> = (candidate: NodeId) => Result;

/** One step down, or -1. */
export function childOf(index: JsonIndex, node: NodeId, step: string | number): NodeId {
  if (typeof step === 'string') return index.member(node, step);
  if (index.kind(node) !== Kind.Array) return -1;
  const position = step < 0 ? step + index.childCount(node) : step;
  return position < 0 ? -1 : index.childAt(node, position);
}

/** Makes a test into plain closures, because it runs once for each of millions of candidates. */
export function compileFilter(root: Test, index: JsonIndex, effort: Effort, patterns: Patterns): Filter {
  const values = new FilterValues(index, effort);
  const subqueries: Subquery[] = [];

  /** How many nodes a query selects, and which if it is exactly one (else -1). */
  function nodesOf(query: Query): { count: Reader<number>; only: Reader<NodeId> } {
    const steps = query.isRelative && singularSteps(query);
    if (steps) {
      const only = (candidate: NodeId): NodeId => {
        let node = candidate;
        for (const step of steps) if (node >= 0) node = childOf(index, node, step);
        return node;
      };
      return { only, count: (candidate) => (only(candidate) < 0 ? 0 : 1) };
    }
    const subquery: Subquery = { query };
    subqueries.push(subquery);
    return {
      count: () => subquery.nodes?.length ?? 0,
      only: () => (subquery.nodes?.length === 1 ? subquery.nodes[0]! : -1),
    };
  }

  function operand(syntax: Operand): Reader<Value> {
    if (syntax.type === 'literal') return () => syntax.value;
    if (syntax.type === 'length') {
      const of = operand(syntax.of);
      return (candidate) => values.length(of(candidate));
    }
    const { count, only } = nodesOf(syntax.query);
    if (syntax.type === 'count') return (candidate) => ({ number: String(count(candidate)) });
    return (candidate) => values.at(only(candidate));
  }

  const comparisons: Record<Comparison, (left: Value, right: Value) => boolean> = {
    '==': (left, right) => values.areEqual(left, right),
    '!=': (left, right) => !values.areEqual(left, right),
    '<': (left, right) => values.isLess(left, right),
    '>': (left, right) => values.isLess(right, left),
    '<=': (left, right) => values.isLess(left, right) || values.areEqual(left, right),
    '>=': (left, right) => values.isLess(right, left) || values.areEqual(left, right),
  };

  function test(syntax: Test): Reader<boolean> {
    switch (syntax.type) {
      case 'not': {
        const inner = test(syntax.test);
        return (candidate) => !inner(candidate);
      }
      case 'and':
      case 'or': {
        const [left, right] = [test(syntax.left), test(syntax.right)];
        if (syntax.type === 'and') return (candidate) => left(candidate) && right(candidate);
        return (candidate) => left(candidate) || right(candidate);
      }
      case 'compare': {
        const [left, right, compare] = [
          operand(syntax.left),
          operand(syntax.right),
          comparisons[syntax.operator],
        ];
        return (candidate) => compare(left(candidate), right(candidate));
      }
      case 'exists': {
        const { count } = nodesOf(syntax.query);
        return (candidate) => count(candidate) > 0;
      }
      case 'match':
      case 'search': {
        const [readText, readPattern] = [operand(syntax.text), operand(syntax.pattern)];
        return (candidate) => {
          const [text, pattern] = [readText(candidate), readPattern(candidate)];
          return (
            typeof text === 'string' &&
            typeof pattern === 'string' &&
            patterns.test(syntax.type, pattern, text)
          );
        };
      }
    }
  }

  return { subqueries, passes: test(root) };
}
