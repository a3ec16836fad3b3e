import type { ComponentChildren, HTMLAttributes, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from '../../ui/icon';
import { openMenu, type MenuEntry, type MenuItem } from '../../ui/menu';
import { keyOf } from '../../ui/read-key';
import { reportFailure } from '../../ui/toast';
import { VirtualList } from '../../ui/virtual-list';
import { undoLastDeletion } from './deletions';
import './sidebar.css';

interface SideListProps<Row> {
  label: string;
  role: 'listbox' | 'tree';
  rows: readonly Row[];
  rowHeight: number;
  selectedId: string | undefined;
  onSelect: (id: string) => void;
  onOpen: (row: Row, event: MouseEvent | KeyboardEvent) => unknown;
  /** An entry's `shortcut` also works while the menu is closed. */
  menuOf: (row: Row) => MenuEntry[];
  /** Returns true for a key that it used. */
  onKey?: (row: Row, key: string) => boolean;
  attributesOf?: (row: Row) => Omit<HTMLAttributes<HTMLDivElement>, 'role'>;
  renderRow: (row: Row) => ComponentChildren;
}

const PAGE_ROWS = 12;

const elementId = (id: string): string => `side-row-${encodeURIComponent(id)}`;

/** As menus spell a key: "Alt+Up". */
function shortcutOf({ altKey, key }: KeyboardEvent): string {
  const name = key === 'Backspace' || key === 'Delete' ? 'Del' : key.replace('Arrow', '');
  return altKey ? `Alt+${name}` : name;
}

/** The list in each of the sidebar's sections: one selected row, the same keys, and a menu on every row. */
export function SideList<Row extends { id: string }>(props: SideListProps<Row>): JSX.Element {
  const { label, role, rows, rowHeight, selectedId, onSelect, onOpen, menuOf, onKey, attributesOf } = props;
  const holder = useRef<HTMLDivElement>(null);
  const at = rows.findIndex(({ id }) => id === selectedId);
  const selected = rows[at];

  useLayoutEffect(() => {
    const list = holder.current?.firstElementChild;
    if (selected) list?.setAttribute('aria-activedescendant', elementId(selected.id));
    else list?.removeAttribute('aria-activedescendant');
  }, [selected]);

  function showMenu(row: Row, event: MouseEvent): void {
    event.preventDefault();
    event.stopPropagation();
    onSelect(row.id);
    openMenu('Actions', menuOf(row), event);
  }

  function select(target: number): boolean {
    const row = rows[Math.max(0, Math.min(target, rows.length - 1))];
    if (row) onSelect(row.id);
    return true;
  }

  function handleKey(event: KeyboardEvent): boolean {
    const key = shortcutOf(event);
    const moves: Record<string, number> = { Up: -1, Down: 1, PageUp: -PAGE_ROWS, PageDown: PAGE_ROWS };
    const move = key === 'Home' ? -Infinity : key === 'End' ? Infinity : moves[key];
    if (move !== undefined) return select(at + move);
    if (keyOf(event) === 'Mod+z') {
      reportFailure(undoLastDeletion);
      return true;
    }
    if (!selected) return false;
    // A key that is held down must not empty the list.
    if (key === 'Del' && event.repeat) return true;
    const entries = menuOf(selected);
    const entry = entries.find(
      (entry): entry is MenuItem => entry !== 'separator' && 'run' in entry && entry.shortcut === key,
    );
    if (key === 'Enter' || key === ' ') reportFailure(() => onOpen(selected, event));
    else if (key === 'ContextMenu' || (key === 'F10' && event.shiftKey))
      openMenu('Actions', entries, document.getElementById(elementId(selected.id)) ?? { x: 0, y: 0 });
    else if (!entry) return onKey?.(selected, key) ?? false;
    else if (!entry.disabled) {
      if (key === 'Del') select(at + (at + 1 < rows.length ? 1 : -1));
      reportFailure(entry.run);
    }
    return true;
  }

  const renderRow = (row: Row): JSX.Element => (
    <div
      key={row.id}
      id={elementId(row.id)}
      class="side-row"
      style={{ height: `${rowHeight}px` }}
      role={role === 'tree' ? 'treeitem' : 'option'}
      aria-selected={row.id === selectedId}
      onClick={(event) => {
        onSelect(row.id);
        reportFailure(() => onOpen(row, event));
      }}
      onContextMenu={(event) => showMenu(row, event)}
      {...attributesOf?.(row)}
    >
      {props.renderRow(row)}
      {/* An option may not hold a button. The keyboard has the menu key. */}
      <span
        class="side-row-menu button quiet icon-only"
        title="Actions"
        aria-hidden="true"
        onClick={(event) => showMenu(row, event)}
      >
        <Icon name="more" />
      </span>
    </div>
  );

  return (
    <div ref={holder} class="side-list column grow">
      <VirtualList
        label={label}
        role={role}
        items={rows}
        rowHeight={rowHeight}
        revealed={at}
        renderRow={renderRow}
        onKeyDown={(event) => handleKey(event) && event.preventDefault()}
      />
    </div>
  );
}
