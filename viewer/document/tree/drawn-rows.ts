import type { Position } from '../../../core/selection/position';
import { Piece } from '../../../core/tree/row';
import { DrawnText, type Segment } from '../../ui/selection/drawn-text';

/** Drawn in a row, but no part of the document's text. */
const ASIDES = '.tree-indent, .tree-hint, .tree-cut, .tree-decoded-note, .badge, button';

/**
 * Reads a row as `TreeRow` draws it: `data-piece` holds a key or value, which starts at `data-from`; an element with
 * `data-units` stands for that many characters; and a folded value ends in the row `data-last`.
 */
function readRow(row: HTMLElement, outer: Position, segments: Segment[]): void {
  let index = Number(row.dataset.index);
  let piece: number = Piece.Lead;
  let offset = 0;
  const here = (): Position => [...outer, index, piece, offset];
  const add = (node: Text | Element, units: number): void => {
    const start = here();
    offset += units;
    segments.push({ node, row, start, end: here() });
  };

  const read = (node: Node): void => {
    if (node instanceof Text && node.length > 0) add(node, node.length);
    if (!(node instanceof HTMLElement) || node.matches(ASIDES)) return;
    if (node.matches('.tree-row')) return readRow(node, [...outer, index, Piece.Decoded], segments);
    const { piece: held, from = 0, units, last = index } = node.dataset;
    if (held) [piece, offset] = [Number(held), Number(from)];
    if (units) add(node, Number(units));
    else node.childNodes.forEach(read);
    if (!held) return;
    [index, piece, offset] = [Number(last), piece + 1, 0];
    // Where a text is cut, to select up to the cut is to select all of it.
    const closing = segments.at(-1);
    if (closing?.row === row) closing.end = here();
  };
  row.childNodes.forEach(read);
}

export function drawnRows(tree: HTMLElement): DrawnText {
  const segments: Segment[] = [];
  for (const row of tree.querySelectorAll<HTMLElement>('.tree-row:not(.tree-sticky *, .tree-decoded *)'))
    readRow(row, [], segments);
  return new DrawnText(segments);
}
