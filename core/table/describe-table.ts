import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import { KEY_COLUMN, type Cell, type TableOutline } from './table-outline';
import { previewJson } from '../tree/preview-json';
import type { RowText } from '../tree/row';
import { cutPoint, rowText } from '../tree/row-text';
import { columnName } from './columns';
import type { TableModel } from './table-model';

const LONGEST_PREVIEW = 200;
const SAMPLED_ROWS = 100;
const WIDEST_COLUMN = 44;
/** Characters kept before a match that would lie beyond a cell's edge. */
const LEAD_IN = 8;

const widthOf = (text: string): number => text.length + (text.match(/[\u2e80-\ud7ff"\\\n\t]/g)?.length ?? 0);

function fromFirstMark(marked: RowText): RowText {
  const [first] = marked.marks ?? [];
  if (!first || widthOf(marked.text.slice(0, first.end)) < WIDEST_COLUMN - LEAD_IN) return marked;
  const cut = cutPoint(marked.text, Math.max(0, first.start - LEAD_IN));
  const marks = marked.marks?.map((mark) => ({ ...mark, start: mark.start - cut, end: mark.end - cut }));
  return { text: marked.text.slice(cut), marks, isCutAtStart: marked.isCutAtStart || cut > 0 };
}

/** `marked` is a scalar's text with a search's matches, if it has any. */
export function describeCell(index: JsonIndex, node: NodeId, marked?: RowText): Cell {
  const kind = index.kind(node);
  if (kind <= Kind.Array) return { node, kind, text: previewJson(index, node, LONGEST_PREVIEW) };
  return { node, kind, ...(marked ? fromFirstMark(marked) : rowText(index, node, 'value')) };
}

export function rowLabel({ index, items }: TableModel, position: number): string {
  const item = items[position]!;
  return index.hasKey(item) ? rowText(index, item, 'key').text : String(position);
}

/** Widths come from the first rows and from some spread over the rest. */
export function outlineOf(table: TableModel): TableOutline {
  const { index, items, columns } = table;
  const names = columns.paths.map(columnName);
  const outlines = names.map((name) => ({ name, width: widthOf(name) + 2, isNumeric: true }));
  const stride = Math.ceil(items.length / SAMPLED_ROWS);
  const hasKeys = index.kind(table.node) === Kind.Object;
  let labelWidth = (hasKeys ? KEY_COLUMN : String(items.length)).length;
  for (let at = items.length - 1; at >= 0; at -= at > SAMPLED_ROWS ? stride : 1) {
    labelWidth = Math.max(labelWidth, widthOf(rowLabel(table, at)));
    columns.cellsOf(items[at]!).forEach((node, column) => {
      if (node < 0) return;
      const { text, kind } = describeCell(index, node);
      const outline = outlines[column]!;
      outline.width = Math.max(outline.width, widthOf(text));
      outline.isNumeric &&= kind === Kind.Number || kind === Kind.Null;
    });
  }
  return {
    columns: outlines.map((outline) => ({ ...outline, width: Math.min(outline.width, WIDEST_COLUMN) })),
    labelWidth: Math.min(labelWidth, WIDEST_COLUMN),
    hasKeys,
    itemCount: items.length,
    isCut: columns.isCut,
    hasDuplicateKeys: columns.hasDuplicateKeys,
  };
}
