import type { ComponentChild, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface VirtualListProps<Item> {
  label: string;
  role?: 'list' | 'listbox' | 'tree';
  items: readonly Item[];
  rowHeight: number;
  /** Returns one keyed element, `rowHeight` tall, in the role that the list's role calls for. */
  renderRow: (item: Item, at: number) => ComponentChild;
  /** The item to keep in view. */
  revealed?: number;
  /** The element id of the row that a screen reader is to announce. */
  activeId?: string;
  onKeyDown?: (event: KeyboardEvent) => void;
}

const SPARE_ROWS = 10;

/** A list held in memory, with only its visible rows in the DOM. Documents use `scroll/` instead. */
export function VirtualList<Item>(props: VirtualListProps<Item>): JSX.Element {
  const { label, role = 'list', items, rowHeight, renderRow, revealed, activeId, onKeyDown } = props;
  const ref = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);

  useLayoutEffect(() => {
    const list = ref.current;
    if (!list || revealed === undefined || revealed < 0) return;
    const lowest = (revealed + 1) * rowHeight - list.clientHeight;
    list.scrollTop = Math.min(Math.max(list.scrollTop, lowest), revealed * rowHeight);
  }, [revealed, rowHeight]);

  const shown = Math.ceil(Math.max(innerHeight, screen.height) / rowHeight) + 2 * SPARE_ROWS;
  const first = Math.max(0, Math.min(Math.floor(top / rowHeight) - SPARE_ROWS, items.length - shown));
  const isDrawn = revealed !== undefined && revealed >= first && revealed < first + shown;
  return (
    <div
      ref={ref}
      class="grow"
      style={{ overflowY: 'auto' }}
      role={role}
      aria-label={label}
      aria-activedescendant={isDrawn ? activeId : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setTop(event.currentTarget.scrollTop)}
    >
      <div
        role="none"
        style={{ height: `${items.length * rowHeight}px`, paddingTop: `${first * rowHeight}px` }}
      >
        {items.slice(first, first + shown).map((item, at) => renderRow(item, first + at))}
      </div>
    </div>
  );
}
