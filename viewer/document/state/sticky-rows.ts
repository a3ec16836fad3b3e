import { Kind } from '../../../core/json/tag';
import type { Row, RowWindow } from '../../../core/tree/row';

export const MOST_STICKY_ROWS = 4;

/** The containers around the row on a line, outermost first and without the root, which says nothing. */
function ancestorsAt({ first, rows, ancestors }: RowWindow, line: number): Row[] {
  const row = rows[line - first];
  let depth = row ? row.depth + Number(row.kind === Kind.Close) : 0;
  const found: Row[] = [];
  for (const above of [...ancestors, ...rows.slice(0, line - first)].reverse()) {
    if (above.depth >= depth || above.depth === 0) continue;
    found.unshift(above);
    depth = above.depth;
  }
  return found;
}

/**
 * The rows that stick to the top: the ancestors of the first row that they leave uncovered. `lineAt` gives the
 * line that lies some rows under the top edge.
 */
export function stickyRows(window: RowWindow, lineAt: (down: number) => number): Row[] {
  const isAbove = (row: Row, slot: number): boolean => {
    const at = window.rows.indexOf(row);
    return at < 0 || window.first + at < lineAt(slot);
  };
  for (let count = MOST_STICKY_ROWS; count > 0; count--) {
    const rows = ancestorsAt(window, Math.floor(lineAt(count + 0.5))).slice(-count);
    if (rows.length === count && rows.every(isAbove)) return rows;
  }
  return [];
}
