import { matchWords } from './match-words';
import type { OutlineEntry } from './outline';

export interface OutlineRow {
  id: string;
  entry: OutlineEntry;
  /** 1 for a collection. */
  level: number;
  parentId?: string;
  /** The entry's position among `siblings`, which are not filtered. */
  at: number;
  siblings: readonly OutlineEntry[];
  /** Missing for a request. */
  expanded?: boolean;
}

/**
 * The rows that the tree shows. A filter keeps what matches and the branches above it, and a word may match
 * the name of a branch above, so "orders post" finds the POST requests in a folder called Orders.
 */
export function outlineRows(
  outline: readonly OutlineEntry[],
  isExpanded: (id: string) => boolean,
  filter = '',
): OutlineRow[] {
  const matches = filter.trim() ? matchWords(filter) : undefined;
  const rows: OutlineRow[] = [];

  function addRows(siblings: readonly OutlineEntry[], level: number, above: string, parentId?: string): void {
    siblings.forEach((entry, at) => {
      const row = { id: entry.id, entry, level, parentId, at, siblings };
      if (entry.kind === 'request') {
        if (!matches || matches(`${above}\n${entry.name}\n${entry.method}\n${entry.url}`.toLowerCase()))
          rows.push(row);
        return;
      }
      const path = `${above}\n${entry.name}`;
      const expanded = isExpanded(entry.id);
      const length = rows.push({ ...row, expanded });
      if (expanded || matches) addRows(entry.items, level + 1, path, entry.id);
      if (matches && rows.length === length && !matches(path.toLowerCase())) rows.pop();
      else if (!expanded) rows.length = length;
    });
  }

  addRows(outline, 1, '');
  return rows;
}
