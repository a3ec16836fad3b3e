import { formatCount } from '../format-quantity';
import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import type { Work } from '../work';
import { childOf, compileFilter, type Filter } from './compile-filter';
import { Effort } from './regexp/effort';
import { Patterns } from './regexp/patterns';
import type { Query, Segment, Selector, Slice, Test } from './syntax';

/** `$..*..*` on a deep document selects each node many times over, without end. */
const MOST_NODES = 20_000_000;

/** The positions that a slice takes: from `first` towards `end`, which it does not reach. */
function sliceBounds({ start, stop, step = 1 }: Slice, length: number): { first: number; end: number } {
  const [least, most] = step < 0 ? [-1, length - 1] : [0, length];
  const clamp = (bound: number): number =>
    Math.min(Math.max(bound < 0 ? bound + length : bound, least), most);
  return {
    first: start === undefined ? (step < 0 ? most : least) : clamp(start),
    end: stop === undefined ? (step < 0 ? least : most) : clamp(stop),
  };
}

/** One run of a query over a complete document. It recurses over the query only, never over the document. */
export class Evaluation {
  private readonly effort = new Effort();
  readonly patterns = new Patterns(this.effort);
  private readonly filters = new Map<Test, Filter>();

  constructor(private readonly index: JsonIndex) {}

  *select({ segments }: Query, start: NodeId = 0): Work<NodeId[]> {
    let nodes = this.index.rowCount > 0 ? [start] : [];
    for (const segment of segments) nodes = yield* this.applySegment(segment, nodes);
    return nodes;
  }

  private *applySegment({ descends, selectors }: Segment, inputs: NodeId[]): Work<NodeId[]> {
    const { index, effort } = this;
    const found: NodeId[] = [];
    for (const input of inputs) {
      // A subtree is a range of rows, in the order in which the RFC visits descendants.
      const end = descends ? index.after(input) : input + 1;
      for (let node = input; node < end; node++) {
        if (effort.isDue()) yield node / index.rowCount;
        if (!index.opens(node)) continue;
        for (const selector of selectors) {
          if (selector.type === 'name' || selector.type === 'index') {
            const child = childOf(index, node, selector.type === 'name' ? selector.name : selector.index);
            if (child >= 0) found.push(child);
            this.spendOn(node);
          } else yield* this.selectMany(selector, node, found);
          if (found.length > MOST_NODES)
            throw new Error(`This query selects more than ${formatCount(MOST_NODES)} nodes. Narrow it down.`);
        }
      }
    }
    return found;
  }

  private *selectMany(selector: Selector, node: NodeId, found: NodeId[]): Work<void> {
    if (selector.type === 'slice') return yield* this.selectSlice(selector, node, found);
    const { index, effort } = this;
    const filter = selector.type === 'filter' ? this.filterOf(selector.test) : undefined;
    for (let child = index.firstChild(node); child >= 0; child = index.nextSibling(child)) {
      if (effort.isDue()) yield child / index.rowCount;
      if (filter) {
        if (filter.subqueries.length > 0) yield* this.runSubqueries(filter, child);
        this.spendOn(child);
        if (!filter.passes(child)) continue;
      }
      found.push(child);
    }
  }

  private *selectSlice(slice: Slice, node: NodeId, found: NodeId[]): Work<void> {
    const { index, effort } = this;
    const { step = 1 } = slice;
    if (step === 0 || index.kind(node) !== Kind.Array) return;
    const { first, end } = sliceBounds(slice, index.childCount(node));
    const [low, high] = step > 0 ? [first, end - 1] : [end + 1, first];
    const taken: NodeId[] = [];
    for (let position = low, child = index.childAt(node, low); position <= high; position++) {
      if (effort.isDue()) yield child / index.rowCount;
      if ((position - first) % step === 0) taken.push(child);
      child = index.nextSibling(child);
    }
    for (const child of step > 0 ? taken : taken.reverse()) found.push(child);
  }

  /** One that starts at `$` has the same result for every candidate. */
  private *runSubqueries({ subqueries }: Filter, candidate: NodeId): Work<void> {
    for (const subquery of subqueries) {
      if (subquery.query.isRelative) subquery.nodes = yield* this.select(subquery.query, candidate);
      else subquery.nodes ??= yield* this.select(subquery.query);
    }
  }

  private filterOf(test: Test): Filter {
    let filter = this.filters.get(test);
    if (!filter)
      this.filters.set(test, (filter = compileFilter(test, this.index, this.effort, this.patterns)));
    return filter;
  }

  /** Looking for a child costs no more than the rows of its parent. */
  private spendOn(node: NodeId): void {
    this.effort.spend(this.index.after(node) - node);
  }
}
