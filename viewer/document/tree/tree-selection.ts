import { valueChannel } from '../../../core/messages/tree';
import { comparePositions, EVERYTHING, type Position } from '../../../core/selection/position';
import { settings } from '../../platform/settings';
import type { SelectableText } from '../../ui/selection/selection-link';
import { fileNameOf } from '../state/connection/file-name';
import { withProgress } from '../state/connection/with-progress';
import { MOST_STICKY_ROWS } from '../state/sticky-rows';
import type { TreeState } from '../state/tree-state';
import type { SelectedText, ViewSelection } from '../state/view-selection';
import { drawnRows } from './drawn-rows';

/** A position ends in the piece and the offset. */
const rowOf = (position: Position): Position => position.slice(0, -2);

async function selectedRow(tree: TreeState): Promise<Position> {
  await tree.settledNode();
  return [tree.selection.peek()?.row ?? 0];
}

/** A click selects a whole row, so Shift+click on another selects whole rows. */
async function extendTo(tree: TreeState, position: Position): Promise<void> {
  const { range } = tree;
  const clicked = range.ends.peek()?.anchor[0];
  const isInRow = clicked && comparePositions(rowOf(clicked), rowOf(position)) === 0;
  if (!range.span.peek() && !isInRow) void range.start(clicked ?? [tree.selection.peek()?.row ?? 0], 'line');
  await range.extend(position);
}

/** Moves the end of the selection by whole lines, starting at the selected row. */
export function extendByLines(tree: TreeState, lines: number): Promise<void> {
  const calls = tree.document.use(valueChannel);
  const start = selectedRow(tree);
  return tree.range.change(async (ends) => {
    const [anchor, focus] =
      ends && tree.range.span.peek() ? [ends.anchor[0], ends.focus[0]] : [await start, await start];
    const [first, { line, span }] = await Promise.all([
      calls.spanAt(anchor, 'line'),
      calls.lineFrom(focus, lines),
    ]);
    tree.scroll.reveal(line, MOST_STICKY_ROWS);
    return { anchor: first, focus: span, unit: 'line' };
  });
}

/** With no text selected, it is the selected row's value. */
async function read(tree: TreeState): Promise<SelectedText> {
  const [span, node] = await Promise.all([tree.range.settled(), tree.settledNode()]);
  const { indent } = settings.peek();
  const text = await withProgress('Copying', (options) => {
    const calls = tree.document.use(valueChannel, options);
    return span ? calls.spanText(span, indent) : calls.text(node, indent);
  });
  return { text, what: span ? 'Selection' : 'Value', fileName: fileNameOf(tree.document.name) };
}

export const treeSelection = (tree: TreeState): SelectableText & ViewSelection => ({
  range: tree.range,
  scroll: tree.scroll,
  drawnText: drawnRows,
  controls: '.tree-sticky, .tree-arrow, button',
  extendTo: (position) => extendTo(tree, position),
  selectAll: () => tree.range.set(EVERYTHING),
  read: () => read(tree),
});
