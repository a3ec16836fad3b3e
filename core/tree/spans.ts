import { Kind } from '../json/tag';
import { END, type Position, type Span, type Unit } from '../selection/position';
import { wordIn } from '../selection/word-in';
import { Piece } from './row';
import type { RowIndex } from './row-order';
import { partText } from './row-text';
import type { TreeModel } from './tree-model';
import type { Line } from './visible-rows';

/** The tree of the decoded string that a position lies in, if it does. */
export function innerModel(model: TreeModel, [row = 0, piece]: Position): TreeModel | undefined {
  return piece === Piece.Decoded ? model.decoded.get(model.order.nodeAt(row)) : undefined;
}

/** The row itself, or the folded one that hides it. */
function shownRow(model: TreeModel, row: RowIndex): RowIndex {
  const { order, visible } = model;
  if (row >= order.rows.rowCount) return visible.rowAt(visible.lineCount - 1);
  if (visible.has(row)) return row;
  return order.rowOf(model.nearestVisible(order.nodeAt(order.rows.nodeOf(row))));
}

/** A line of the tree, with all that is folded into it. */
function lineSpan(model: TreeModel, row: RowIndex): Span {
  const last = model.isFolded(model.order.nodeAt(row)) ? model.order.rows.after(row) - 1 : row;
  return [
    [row, Piece.Lead, 0],
    [last, Piece.Tail, END],
  ];
}

/** On a bracket it is the whole container, and beside a key or value the whole of that. */
function wordSpan({ order: { rows } }: TreeModel, [row = 0, piece = 0, offset = 0]: Position): Span {
  const owner = rows.nodeOf(row);
  const isKey = rows.hasKey(row) && piece <= Piece.Key;
  const chosen = isKey ? Piece.Key : Piece.Value;
  if (piece !== chosen || (!isKey && rows.kind(row) <= Kind.Close))
    return [
      [owner, chosen, 0],
      [isKey ? row : rows.after(owner) - 1, chosen + 1, 0],
    ];
  const [start, end] = wordIn(partText(rows, row, isKey ? 'key' : 'value'), offset);
  return [
    [row, chosen, start],
    [row, chosen, end],
  ];
}

export function spanAt(model: TreeModel, position: Position, unit: Unit): Span {
  const inner = innerModel(model, position);
  if (!inner)
    return unit === 'word' ? wordSpan(model, position) : lineSpan(model, shownRow(model, position[0] ?? 0));
  const outer = position.slice(0, 2);
  const [start, end] = spanAt(inner, position.slice(2), unit);
  return [outer.concat(start), outer.concat(end)];
}

/** The line that lies some lines from a position. */
export function lineFrom(model: TreeModel, [row = 0]: Position, lines: number): { line: Line; span: Span } {
  const { visible } = model;
  const last = visible.lineCount - 1;
  const line = Math.max(0, Math.min(visible.lineOf(shownRow(model, row)) + lines, last));
  return { line, span: lineSpan(model, visible.rowAt(line)) };
}
