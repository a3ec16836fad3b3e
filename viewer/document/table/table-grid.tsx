import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { KEY_COLUMN } from '../../../core/table/table-outline';
import { Scroller } from '../../ui/scroll/scroller';
import { useLostFocus, useSearchTarget } from '../state/use-view';
import type { ViewerState } from '../state/viewer-state';
import { openMenu, type MenuEntry } from '../../ui/menu';
import { reportFailure } from '../../ui/toast';
import { linkAt, onLinkClick } from '../tree/link-click';
import { readSelection, TABLE_ACTIONS } from './table-actions';
import { BodyCell, HeaderCell, plainText } from './table-cells';
import { cellCommands, columnCommands } from './table-commands';
import { entriesOf } from './table-menus';
import { CELL_PADDING, type TableState } from './table-state';
import { holds, type Cursor } from './cell-range';
import { stepOf } from './table-keys';
import { describeKey } from '../state/keys';
import { rowHeight } from '../../platform/settings';
import { followDrag, type Point } from '../../ui/selection/follow-drag';
import { copySelection, useViewSelection } from '../state/view-selection';

/** The most of the view's width that the labels take, since they never scroll away. */
const LABELS_SHARE = 0.35;
const LEAST_LABEL_ROOM = 12;

function cursorAt({ target }: Event): Cursor | undefined {
  const row = target instanceof Element && target.closest('[role=row]');
  if (!row) return undefined;
  const place = Number(
    target.closest<HTMLElement>('[data-place]')?.dataset.place ??
      (target.closest('.table-label') ? -1 : Infinity),
  );
  return { line: Number(row.ariaRowIndex) - 1, place };
}

export function TableGrid({ viewer, table }: { viewer: ViewerState; table: TableState }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const corner = useRef<HTMLDivElement>(null);
  const cursorId = useId();
  const { top, from, rows } = table.window.drawn.value;
  const fetched = table.window.fetched.value;
  const columns = table.columns.value;
  const cursor = table.cursor.value;
  const block = table.block.value;
  const labelRoom = Math.max(LEAST_LABEL_ROOM, Math.floor(table.widthInView.value * LABELS_SHARE));
  const labelWidth = Math.min(table.outline.labelWidth, labelRoom) + CELL_PADDING;
  useSearchTarget(viewer, table.searchTarget.value);
  useViewSelection(
    viewer,
    useMemo(() => ({ selectAll: () => table.selectAll(), read: () => readSelection(table) }), [table]),
  );
  useLostFocus(viewer);

  const characterWidth = (): number => (corner.current?.getBoundingClientRect().width || 1) / labelWidth;
  const look = (): void => {
    const { scrollLeft = 0, clientWidth = 0 } = element.current ?? {};
    table.look(scrollLeft / characterWidth(), clientWidth / characterWidth());
  };
  useLayoutEffect(look, [table.scroll.height.value]);
  const revealColumn = (place: number): void => {
    const [scroller, column, unit] = [element.current, columns[place], characterWidth()];
    if (!scroller || !column) return;
    const least = (labelWidth + column.left + column.width) * unit - scroller.clientWidth;
    scroller.scrollLeft = Math.min(Math.max(scroller.scrollLeft, least), column.left * unit);
  };
  useLayoutEffect(() => revealColumn(cursor.place), [cursor]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { step, selects } =
      stepOf(event, Math.max(1, Math.floor(table.scroll.linesInView.peek()) - 2)) ?? {};
    const { line, place } = (selects && table.range.peek()?.focus) || table.cursor.peek();
    // Only one step up from the first row reaches the header.
    const topLine = step?.[0] === -1 || line === 0 ? 0 : 1;
    const next = step && { line: Math.max(topLine, line + step[0]), place: place + step[1] };
    if (next && selects) {
      const focus = table.selectTo(next);
      if (focus.line > 0) table.scroll.reveal(focus.line, 1);
      if (step[1] !== 0) revealColumn(focus.place);
    } else if (next) table.moveTo(next);
    else if (line === 0 && ['Enter', ' '].includes(event.key)) reportFailure(() => TABLE_ACTIONS.sort(table));
    else if (event.key === 'Escape' && table.range.peek()) table.range.value = undefined;
    else return;
    event.preventDefault();
  };

  /** The body cell on screen that is nearest to the pointer. */
  const cellNear = (scroller: HTMLElement, { x, y }: Point): Cursor => {
    const { left, top: edge } = scroller.getBoundingClientRect();
    const unit = characterWidth();
    const across =
      Math.max(labelWidth * unit, Math.min(x - left, scroller.clientWidth)) + scroller.scrollLeft;
    const down = Math.max(rowHeight.peek(), Math.min(y - edge, scroller.clientHeight - 1));
    return {
      line: Math.floor(table.scroll.top.peek() + down / rowHeight.peek()),
      place: Math.max(
        0,
        columns.findLastIndex((column) => (labelWidth + column.left) * unit <= across),
      ),
    };
  };

  const onPointerDown = (event: PointerEvent): void => {
    const [scroller, pressed] = [element.current, cursorAt(event)];
    if (!scroller || !pressed?.line || event.button !== 0 || event.ctrlKey || event.pointerType === 'touch')
      return;
    getSelection()?.removeAllRanges();
    if (event.shiftKey) table.selectTo(pressed);
    else {
      table.moveTo(pressed);
      if (pressed.place < 0) table.selectTo(pressed, pressed);
    }
    followDrag(scroller, table.scroll, event, (pointer) => table.selectTo(cellNear(scroller, pointer)));
  };

  const onClick = (event: MouseEvent): void => {
    const clicked = cursorAt(event);
    if (onLinkClick(viewer, event) || !clicked || event.shiftKey) return;
    if (event.target === corner.current) return table.selectAll();
    if (clicked.line === 0 || !holds(table.block.peek(), clicked)) table.moveTo(clicked);
    if (clicked.line === 0) reportFailure(() => TABLE_ACTIONS.sort(table));
    else if (event.detail === 2) reportFailure(() => TABLE_ACTIONS.showNode(table, viewer));
  };

  const onContextMenu = (event: MouseEvent): void => {
    if ((event.shiftKey && event.button === 2) || linkAt(event)) return;
    event.preventDefault();
    const clicked = cursorAt(event);
    if (clicked && !holds(table.block.peek(), clicked)) table.moveTo(clicked);
    const ofCell =
      table.cursor.peek().line > 0 ? [...entriesOf(cellCommands, viewer), 'separator' as const] : [];
    const entries: MenuEntry[] = table.range.peek()
      ? [
          {
            label: 'Copy the selected cells',
            shortcut: describeKey('Mod+c'),
            run: () => copySelection(viewer),
          },
        ]
      : [...ofCell, ...entriesOf(columnCommands, viewer)];
    const anchor = (!clicked && document.getElementById(cursorId)) || { x: event.clientX, y: event.clientY };
    openMenu('Cell', entries, anchor);
  };

  const slots = new Map(fetched?.columns.map((id, slot) => [id, slot]));
  const [firstId = 0, lastId = 0] = [fetched?.columns[0], fetched?.columns.at(-1)];
  const drawn = columns
    .map((column, place) => ({ column, place }))
    .filter(({ column: { id } }) => id >= firstId && id <= lastId);
  const gap = <div role="none" class="table-gap" style={{ width: `${drawn[0]?.column.left ?? 0}ch` }} />;
  const idAt = (line: number, place: number): string | undefined =>
    line === cursor.line && place === cursor.place ? cursorId : undefined;
  const isCursorDrawn =
    drawn.some(({ place }) => place === cursor.place) &&
    (cursor.line === 0 || Boolean(rows[cursor.line - from]));
  const { left = 0, width = 0 } = columns.at(-1) ?? {};

  return (
    <Scroller
      model={table.scroll}
      elementRef={element}
      class={table.outline.hasKeys ? 'table has-keys' : 'table'}
      style={{ '--label-width': `${labelWidth}ch`, '--table-width': `${labelWidth + left + width}ch` }}
      role="grid"
      aria-label="Table"
      aria-multiselectable
      aria-busy={!fetched}
      aria-rowcount={fetched?.lineCount}
      aria-colcount={columns.length + 1}
      aria-activedescendant={isCursorDrawn ? cursorId : undefined}
      linesAbove={top - from}
      onScroll={look}
      onKeyDown={onKeyDown}
      onPointerDown={onPointerDown}
      onClick={onClick}
      onContextMenu={onContextMenu}
      overlay={
        <div class="table-row table-head" role="row" aria-rowindex={1}>
          <div ref={corner} class="table-cell table-label" role="columnheader" aria-colindex={1}>
            {table.outline.hasKeys ? KEY_COLUMN : '#'}
          </div>
          {gap}
          {drawn.map((cell) => (
            <HeaderCell
              key={cell.column.id}
              table={table}
              id={idAt(0, cell.place)}
              isSelected={holds(block, { line: 0, place: cell.place })}
              {...cell}
            />
          ))}
        </div>
      }
    >
      {rows.map(({ node, label, isLabelMatch, cells }, at) =>
        node < 0 ? (
          <div key={node} class="table-row" role="none" />
        ) : (
          <div
            key={node}
            class={from + at === cursor.line && !block ? 'table-row current' : 'table-row'}
            role="row"
            aria-rowindex={from + at + 1}
          >
            <div
              class={label ? 'table-cell table-label' : 'table-cell table-label empty'}
              aria-selected={holds(block, { line: from + at, place: -1 })}
              role="rowheader"
              aria-colindex={1}
              title={label}
            >
              {plainText(label, isLabelMatch)}
            </div>
            {gap}
            {drawn.map((cell) => (
              <BodyCell
                key={cell.column.id}
                base={viewer.source.value.name}
                cell={cells[slots.get(cell.column.id) ?? -1]}
                id={idAt(from + at, cell.place)}
                isSelected={holds(block, { line: from + at, place: cell.place })}
                {...cell}
              />
            ))}
          </div>
        ),
      )}
    </Scroller>
  );
}
