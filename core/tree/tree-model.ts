import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import type { BitSet } from './bit-set';
import { Folds } from './folds';
import type { TextMarker } from './row';
import { documentOrder, type RowIndex, type RowOrder } from './row-order';
import { VisibleRows, type Line } from './visible-rows';

export type FoldAction =
  | { kind: 'node' | 'subtree'; node: NodeId; folded: boolean }
  /** `null` opens every level. */
  | { kind: 'depth'; openDepth: number | null };

/** `in` opens a fold or enters it; `out` closes one or goes to the parent. A number moves by lines. */
export type Move =
  number | 'first' | 'last' | 'in' | 'out' | 'toggle' | 'parent' | 'next-sibling' | 'previous-sibling';

export interface Filter {
  kept: BitSet;
  /** A filter has folds of its own, so that the user's are as they were when it ends. */
  folds: Folds;
}

/** What the tree shows of a document: its order, folds and filter. It knows nothing of the DOM. */
export class TreeModel {
  order: RowOrder;
  visible: VisibleRows;
  /** Set while a search is on. */
  marker: TextMarker | undefined;
  /** Nodes whose long key or value is not cut. */
  readonly shownWhole = new Set<NodeId>();
  /** The trees of the strings that are unfolded. */
  readonly decoded = new Map<NodeId, TreeModel>();
  private ownFolds: Folds;
  private filter: Filter | undefined;

  constructor(
    readonly index: JsonIndex,
    openDepth: number | null = null,
  ) {
    this.order = documentOrder(index);
    this.ownFolds = new Folds(openDepth);
    this.visible = new VisibleRows(this.order, this.ownFolds);
  }

  get folds(): Folds {
    return this.filter?.folds ?? this.ownFolds;
  }

  get isFiltered(): boolean {
    return this.filter !== undefined;
  }

  /** No filter hides this row. */
  keeps(row: RowIndex): boolean {
    return this.filter?.kept.has(this.order.nodeAt(row)) ?? true;
  }

  setOrder(order: RowOrder): void {
    this.order = order;
    this.rebuild();
  }

  setFilter(filter: Filter | undefined): void {
    if (filter === this.filter) return;
    this.filter = filter;
    this.rebuild();
  }

  setFolds(folds: Folds): void {
    if (this.filter) this.filter.folds = folds;
    else this.ownFolds = folds;
    this.rebuild();
  }

  isFolded(node: NodeId): boolean {
    return this.index.opens(node) && this.folds.isFolded(node, this.index.depth(node));
  }

  fold(action: FoldAction): void {
    if (action.kind === 'depth') return this.setFolds(new Folds(action.openDepth));
    const { index, folds } = this;
    const end = action.kind === 'subtree' ? index.after(action.node) : action.node + 1;
    for (let node = action.node; node < end; node++)
      if (index.opens(node)) folds.set(node, index.depth(node), action.folded);
    this.visible.refresh(this.order.rowOf(action.node));
  }

  /** Opens the folds around a node. */
  reveal(node: NodeId): void {
    const folded = this.index.ancestors(node).filter((ancestor) => this.isFolded(ancestor));
    for (const ancestor of folded) this.folds.set(ancestor, this.index.depth(ancestor), false);
    if (folded[0] !== undefined) this.visible.refresh(this.order.rowOf(folded[0]));
  }

  /** The node itself, or the nearest ancestor that shows. */
  nearestVisible(node: NodeId): NodeId {
    this.visible.catchUp();
    let at = node;
    while (at > 0 && !this.visible.has(this.order.rowOf(at))) at = this.index.parent(this.index.nodeOf(at));
    return at;
  }

  lineOf(node: NodeId): Line {
    this.visible.catchUp();
    return this.visible.lineOf(this.order.rowOf(node));
  }

  /** The node that a key press leads to from a visible node. */
  move(node: NodeId, move: Move): NodeId {
    const { rows } = this.order;
    const row = this.order.rowOf(node);
    const isOpen = this.index.opens(node) && !this.isFolded(node);
    if (move === 'toggle' || (move === 'in' && this.isFolded(node)) || (move === 'out' && isOpen)) {
      this.fold({ kind: 'node', node, folded: isOpen });
      return node;
    }
    let target: RowIndex;
    if (move === 'out' || move === 'parent') target = rows.parent(row);
    else if (move === 'in') target = isOpen ? this.valueNear(this.lineOf(node) + 1, 1) : row;
    else if (move === 'first') target = this.valueNear(0, 1);
    else if (move === 'last') target = this.valueNear(Infinity, -1);
    else if (typeof move === 'number') target = this.valueNear(this.lineOf(node) + move, Math.sign(move));
    else target = this.sibling(row, move === 'next-sibling');
    return target < 0 ? node : this.order.nodeAt(target);
  }

  /** The first row from a line on, in a direction, that is not a closing bracket. */
  private valueNear(line: Line, direction: number): RowIndex {
    const last = this.visible.lineCount - 1;
    for (let at = Math.max(0, Math.min(line, last)); at >= 0 && at <= last; at += direction) {
      const row = this.visible.rowAt(at);
      if (this.order.rows.kind(row) !== Kind.Close) return row;
    }
    return direction > 0 ? this.valueNear(last, -1) : -1;
  }

  private sibling(row: RowIndex, isNext: boolean): RowIndex {
    const { rows } = this.order;
    const line = this.lineOf(this.order.nodeAt(row));
    const neighbour = isNext
      ? this.visible.next(rows.after(row))
      : line > 0
        ? this.visible.rowAt(line - 1)
        : -1;
    return neighbour >= 0 && rows.depth(neighbour) === rows.depth(row) ? rows.nodeOf(neighbour) : -1;
  }

  private rebuild(): void {
    this.visible = new VisibleRows(this.order, this.folds, this.filter?.kept);
  }
}
