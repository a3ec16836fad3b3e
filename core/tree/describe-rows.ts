import { Kind, type NodeId } from '../json/tag';
import { describeString, previewOf } from './describe-value';
import { DuplicateKeys } from './duplicate-keys';
import {
  MOST_DECODED_ROWS,
  MOST_SHOWN_BYTES,
  SHOWN_CHARACTERS,
  type Part,
  type Row,
  type RowText,
  type RowWindow,
} from './row';
import type { RowIndex } from './row-order';
import { brackets, rowText } from './row-text';
import type { TreeModel } from './tree-model';
import type { Line } from './visible-rows';

const NEAREST_ANCESTORS = 8;

/** What is known of a container while its children are described one after another. */
interface Family {
  childCount: number;
  duplicates?: Set<NodeId>;
  lastChild: RowIndex;
  lastPosition: number;
}

/** Decodes the rows on some lines, and nothing else. */
export function describeRows(
  model: TreeModel,
  duplicateKeys: DuplicateKeys,
  from: Line,
  count: number,
): RowWindow {
  const { order, visible, index } = model;
  const { rows } = order;
  const families = new Map<RowIndex, Family>();

  function familyOf(parent: RowIndex): Family {
    const family = families.get(parent) ?? {
      childCount: rows.childCount(parent),
      duplicates: rows.kind(parent) === Kind.Object ? duplicateKeys.of(order.nodeAt(parent)) : undefined,
      lastChild: parent + 1,
      lastPosition: 0,
    };
    families.set(parent, family);
    return family;
  }

  function textOf(node: NodeId, part: Part): RowText {
    const cutAt = (longest: number): RowText =>
      model.marker?.(node, part, longest) ?? rowText(index, node, part, longest);
    const start = cutAt(SHOWN_CHARACTERS);
    const fits = start.fullBytes && start.fullBytes <= MOST_SHOWN_BYTES;
    return fits && model.shownWhole.has(node) ? cutAt(MOST_SHOWN_BYTES) : start;
  }

  function describe(row: RowIndex, parent: RowIndex): Row {
    const node = order.nodeAt(row);
    const owner = rows.nodeOf(row);
    const kind = rows.kind(row);
    const family = parent < 0 ? undefined : familyOf(parent);
    if (family) {
      family.lastPosition += rows.position(owner, family.lastChild);
      family.lastChild = owner;
    }
    const isFolded = rows.opens(row) ? model.isFolded(node) : undefined;
    const position = family?.lastPosition ?? 0;
    const siblingCount = family?.childCount ?? 1;
    const inner = model.decoded.get(node);
    return {
      index: row,
      lastIndex: isFolded ? rows.after(row) - 1 : undefined,
      node,
      owner: order.nodeAt(owner),
      kind,
      depth: rows.depth(row),
      key: rows.hasKey(row) ? textOf(node, 'key') : undefined,
      value: kind <= Kind.Close ? { text: brackets(rows, row) } : textOf(node, 'value'),
      isFolded,
      childCount: isFolded ? rows.childCount(row) : undefined,
      position,
      siblingCount,
      hasComma: isFolded !== false && position < siblingCount - 1,
      isDuplicate: family?.duplicates?.has(node),
      preview: isFolded && kind === Kind.Object ? previewOf(rows, row) : undefined,
      isShownWhole: model.shownWhole.has(node),
      decoded: inner && describeRows(inner, new DuplicateKeys(inner.index), 0, MOST_DECODED_ROWS),
      ...(kind === Kind.String ? describeString(index, node) : undefined),
    };
  }

  const { lineCount } = visible;
  const first = Math.max(0, Math.min(from, lineCount - count));
  const firstRow = visible.rowAt(first);
  if (firstRow < 0) return { first, rows: [], ancestors: [], lineCount };

  // By depth, the container that each level of the current row is in.
  const open = rows.ancestors(rows.nodeOf(firstRow));
  if (rows.kind(firstRow) === Kind.Close) open.push(rows.nodeOf(firstRow));
  const ancestors = open
    .slice(-NEAREST_ANCESTORS)
    .map((row) => describe(row, open[rows.depth(row) - 1] ?? -1));
  const described: Row[] = [];
  for (let row = firstRow; row >= 0 && described.length < count; row = visible.next(row + 1)) {
    described.push(describe(row, open[rows.depth(row) - 1] ?? -1));
    open[rows.depth(row)] = row;
  }
  return { first, rows: described, ancestors, lineCount };
}
