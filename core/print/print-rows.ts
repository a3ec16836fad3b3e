import { plural } from '../format-quantity';
import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import { jsonText } from '../json/write-json';
import { columnName } from '../table/columns';
import type { TableModel } from '../table/table-model';
import { previewJson } from '../tree/preview-json';
import { SHOWN_CHARACTERS, type Part } from '../tree/row';
import { rowText } from '../tree/row-text';
import type { TreeModel } from '../tree/tree-model';
import { MOST_PRINTED_CHARACTERS } from './print-limits';

/** Deeper rows would have no room left on the page. */
const DEEPEST_INDENT = 30;

const wholeText = (index: JsonIndex, node: NodeId, part: Part): string =>
  rowText(index, node, part, MOST_PRINTED_CHARACTERS).text;

function valueOf(model: TreeModel, node: NodeId): string {
  const { index } = model;
  if (index.kind(node) === Kind.String) return JSON.stringify(wholeText(index, node, 'value'));
  if (!index.isContainer(node)) return wholeText(index, node, 'value');
  const [open, close, noun] = index.kind(node) === Kind.Object ? ['{', '}', 'key'] : ['[', ']', 'item'];
  if (model.isFolded(node)) return `${open}… ${plural(index.childCount(node), noun)}${close}`;
  return index.opens(node) ? open : open + close;
}

/** The tree's rows as lines, in its order and with its folds and filter. */
export function* treeLines(model: TreeModel): Generator<string> {
  const { index, order, visible } = model;
  const { rows } = order;
  visible.catchUp();
  for (let row = visible.next(0); row >= 0; row = visible.next(row + 1)) {
    const [node, owner] = [order.nodeAt(row), rows.nodeOf(row)];
    const key = rows.hasKey(row) ? `${JSON.stringify(wholeText(index, node, 'key'))}: ` : '';
    const value = row === owner ? valueOf(model, node) : rows.kind(owner) === Kind.Object ? '}' : ']';
    const hasComma = (!rows.opens(row) || model.isFolded(node)) && rows.nextSibling(owner) >= 0;
    yield `${'  '.repeat(Math.min(rows.depth(row), DEEPEST_INDENT))}${key}${value}${hasComma ? ',' : ''}`;
  }
}

/** The header, and then the table's rows as shown. Each starts with its label. */
export function* tableRows(table: TableModel, columns: number[]): Generator<string[]> {
  const { index } = table;
  const textOf = (node: NodeId): string => {
    if (!index.isContainer(node)) return wholeText(index, node, 'value');
    const isHuge = index.valueEnd(node) - index.valueStart(node) > MOST_PRINTED_CHARACTERS;
    return isHuge
      ? `${previewJson(index, node, SHOWN_CHARACTERS)} (too long to print)`
      : jsonText(index, node);
  };
  yield ['#', ...columns.map((column) => columnName(table.columns.paths[column]!))];
  for (let row = 0; row < table.rowCount; row++) {
    const position = table.positionAt(row);
    const item = table.items[position]!;
    const cells = table.columns.cellsOf(item);
    const label = index.hasKey(item) ? wholeText(index, item, 'key') : String(position);
    yield [label, ...columns.map((column) => (cells[column]! < 0 ? '' : textOf(cells[column]!)))];
  }
}
