import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Scroller } from '../../ui/scroll/scroller';
import { useLostFocus, useSearchTarget } from '../state/use-view';
import type { ViewerState } from '../state/viewer-state';
import { openMenu, type MenuEntry } from '../../ui/menu';
import { reportFailure } from '../../ui/toast';
import { TABLE_ACTIONS } from './table-actions';
import { BodyCell, HeaderCell, plainText } from './table-cells';
import { cellCommands, columnCommands } from './table-commands';
import { entriesOf } from './table-menus';
import { CELL_PADDING, type Cursor, type TableState } from './table-state';

/** Lines down and columns across. */
function stepOf(
  { key, ctrlKey, metaKey, altKey }: KeyboardEvent,
  page: number,
): [number, number] | undefined {
  const [first, last]: [[number, number], [number, number]] = [
    [-Infinity, 0],
    [Infinity, 0],
  ];
  const withMod: Record<string, [number, number]> = {
    Home: first,
    ArrowUp: first,
    End: last,
    ArrowDown: last,
  };
  const alone: Record<string, [number, number]> = {
    ...{ ArrowDown: [1, 0], j: [1, 0], ArrowUp: [-1, 0], k: [-1, 0] },
    ...{ ArrowRight: [0, 1], l: [0, 1], ArrowLeft: [0, -1], h: [0, -1] },
    ...{
      PageDown: [page, 0],
      PageUp: [-page, 0],
      Home: [0, -Infinity],
      End: [0, Infinity],
      g: first,
      G: last,
    },
  };
  return altKey ? undefined : (ctrlKey || metaKey ? withMod : alone)[key];
}

function cursorAt({ target }: Event): Cursor | undefined {
  const row = target instanceof Element && target.closest('[role=row]');
  if (!row) return undefined;
  const place = Number(target.closest<HTMLElement>('[data-place]')?.dataset.place ?? 0);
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
  const labelWidth = table.outline.labelWidth + CELL_PADDING;
  useSearchTarget(viewer, table.searchTarget.value);
  useLostFocus(viewer);

  const characterWidth = (): number => (corner.current?.getBoundingClientRect().width || 1) / labelWidth;
  const look = (): void => {
    const { scrollLeft = 0, clientWidth = 0 } = element.current ?? {};
    table.look(scrollLeft / characterWidth(), clientWidth / characterWidth());
  };
  useLayoutEffect(look, []);
  useLayoutEffect(() => {
    const [scroller, column, unit] = [element.current, columns[cursor.place], characterWidth()];
    if (!scroller || !column) return;
    const least = (labelWidth + column.left + column.width) * unit - scroller.clientWidth;
    scroller.scrollLeft = Math.min(Math.max(scroller.scrollLeft, least), column.left * unit);
  }, [cursor]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = stepOf(event, Math.max(1, Math.floor(table.scroll.linesInView.peek()) - 2));
    const { line, place } = table.cursor.peek();
    const isCopy = event.key === 'c' && (event.ctrlKey || event.metaKey) && !getSelection()?.toString();
    // Only one step up from the first row reaches the header.
    const topLine = step?.[0] === -1 || line === 0 ? 0 : 1;
    if (step) table.moveTo({ line: Math.max(topLine, line + step[0]), place: place + step[1] });
    else if (line === 0 && ['Enter', ' '].includes(event.key)) reportFailure(() => TABLE_ACTIONS.sort(table));
    else if (isCopy) reportFailure(() => TABLE_ACTIONS.copyValue(table, viewer));
    else return;
    event.preventDefault();
  };

  const onClick = (event: MouseEvent): void => {
    const clicked = cursorAt(event);
    if (!clicked || event.target === corner.current) return;
    table.moveTo(clicked);
    if (clicked.line === 0) reportFailure(() => TABLE_ACTIONS.sort(table));
    else if (event.detail === 2) reportFailure(() => TABLE_ACTIONS.showNode(table, viewer));
  };

  const onContextMenu = (event: MouseEvent): void => {
    if (getSelection()?.toString()) return;
    event.preventDefault();
    const clicked = cursorAt(event);
    if (clicked) table.moveTo(clicked);
    const ofCell: MenuEntry[] =
      table.cursor.peek().line > 0 ? [...entriesOf(cellCommands, viewer), 'separator'] : [];
    const anchor = (!clicked && document.getElementById(cursorId)) || { x: event.clientX, y: event.clientY };
    openMenu('Cell', [...ofCell, ...entriesOf(columnCommands, viewer)], anchor);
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
      class="table"
      style={{ '--label-width': `${labelWidth}ch`, '--table-width': `${labelWidth + left + width}ch` }}
      role="grid"
      aria-label="Table"
      aria-busy={!fetched}
      aria-rowcount={fetched?.lineCount}
      aria-colcount={columns.length + 1}
      aria-activedescendant={isCursorDrawn ? cursorId : undefined}
      linesAbove={top - from}
      onScroll={look}
      onKeyDown={onKeyDown}
      onClick={onClick}
      onContextMenu={onContextMenu}
      overlay={
        <div class="table-row table-head" role="row" aria-rowindex={1}>
          <div ref={corner} class="table-cell table-label" role="columnheader" aria-colindex={1}>
            #
          </div>
          {gap}
          {drawn.map((cell) => (
            <HeaderCell key={cell.column.id} table={table} id={idAt(0, cell.place)} {...cell} />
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
            class={from + at === cursor.line ? 'table-row current' : 'table-row'}
            role="row"
            aria-rowindex={from + at + 1}
          >
            <div class="table-cell table-label" role="rowheader" aria-colindex={1} title={label}>
              {plainText(label, isLabelMatch)}
            </div>
            {gap}
            {drawn.map((cell) => (
              <BodyCell
                key={cell.column.id}
                cell={cells[slots.get(cell.column.id) ?? -1]}
                id={idAt(from + at, cell.place)}
                {...cell}
              />
            ))}
          </div>
        ),
      )}
    </Scroller>
  );
}
