import { Kind, type NodeId } from '../json/tag';
import type { DuplicateKeys } from './duplicate-keys';
import { SHOWN_CHARACTERS, type Part, type Row, type RowText, type RowWindow } from './row';
import type { RowIndex } from './row-order';
import { rowText } from './row-text';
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

  const textOf = (node: NodeId, part: Part): RowText =>
    model.marker?.(node, part, SHOWN_CHARACTERS) ?? rowText(index, node, part);

  function brackets(row: RowIndex, owner: RowIndex): string {
    const both = rows.kind(owner) === Kind.Object ? '{}' : '[]';
    return row !== owner ? both.charAt(1) : rows.opens(row) ? both.charAt(0) : both;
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
    return {
      node,
      owner: order.nodeAt(owner),
      kind,
      depth: rows.depth(row),
      key: rows.hasKey(row) ? textOf(node, 'key') : undefined,
      value: kind <= Kind.Close ? { text: brackets(row, owner) } : textOf(node, 'value'),
      isFolded,
      childCount: isFolded ? rows.childCount(row) : undefined,
      position,
      siblingCount,
      hasComma: isFolded !== false && position < siblingCount - 1,
      isDuplicate: family?.duplicates?.has(node),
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
