import type { ComponentChild, JSX } from 'preact';
import { Kind } from '../../../core/json/tag';
import type { Cell } from '../../../core/table/table-outline';
import { escapedText, markedText } from '../../ui/marked-text';
import { visibleText } from '../../ui/visible-text';
import { Icon } from '../../ui/icon';
import { linkOf } from '../tree/links';
import type { ShownColumn, TableState } from './table-state';

const COLOURS: Partial<Record<Kind, string>> = {
  [Kind.String]: 'json-string',
  [Kind.Number]: 'json-number',
  [Kind.Boolean]: 'json-literal',
  [Kind.Null]: 'json-literal',
  [Kind.Invalid]: 'json-invalid',
};

interface CellProps {
  column: ShownColumn;
  place: number;
  /** Only the cell under the cursor has one. */
  id?: string;
  isSelected: boolean;
}

const frame = (
  { column, place, id, isSelected }: CellProps,
  ...classes: unknown[]
): Record<string, unknown> => ({
  id,
  class: ['table-cell', column.isNumeric && 'numeric', id && 'cursor', ...classes].filter(Boolean).join(' '),
  style: { width: `${column.width}ch` },
  'aria-colindex': place + 2,
  'aria-selected': isSelected || Boolean(id),
  'data-place': place,
});

/** A text that is marked whole where it holds a match. */
export const plainText = (text: string, isMatch = false): JSX.Element => (
  <bdi>{isMatch ? <mark>{visibleText(text)}</mark> : visibleText(text)}</bdi>
);

/** A click on the text selects the cell, so the link is an icon beside it. */
function linkIn(cell: Cell, { name }: ShownColumn, base: string): ComponentChild {
  const whole = cell.fullBytes || cell.isCutAtStart ? cell.wholeUrl : cell.text;
  const link = cell.kind === Kind.String && whole && linkOf(whole, name.split('.').at(-1), base);
  return (
    link && (
      <a
        href={link.href}
        data-pointer={link.pointer}
        title={whole}
        target="_top"
        rel="noreferrer"
        tabIndex={-1}
      >
        <Icon name="open" />
      </a>
    )
  );
}

interface BodyCellProps extends CellProps {
  cell: Cell | null | undefined;
  /** What relative links start from. */
  base: string;
}

export function BodyCell({ cell, base, ...props }: BodyCellProps): JSX.Element {
  const isText = cell && cell.kind > Kind.Array;
  const isEmptyString = cell?.kind === Kind.String && cell.text === '';
  return (
    <div role="gridcell" {...frame(props, cell && COLOURS[cell.kind], isEmptyString && 'empty')}>
      {cell?.isCutAtStart && '…'}
      {isText && <bdi>{markedText(cell, escapedText)}</bdi>}
      {cell && !isText && plainText(cell.text, cell.isMatch)}
      {cell && linkIn(cell, props.column, base)}
    </div>
  );
}

export function HeaderCell({ table, ...props }: CellProps & { table: TableState }): JSX.Element {
  const { column } = props;
  const sort = table.sort.value?.column === column.id ? table.sort.value : undefined;

  const startResizing = (down: PointerEvent): void => {
    const grip = down.currentTarget;
    if (!(grip instanceof HTMLElement) || !grip.parentElement) return;
    const characterWidth = grip.parentElement.offsetWidth / column.width;
    grip.setPointerCapture(down.pointerId);
    grip.onpointermove = ({ clientX }) =>
      table.resize(column.id, column.width + (clientX - down.clientX) / characterWidth);
    grip.onlostpointercapture = () => (grip.onpointermove = null);
  };

  return (
    <div
      role="columnheader"
      aria-sort={sort && (sort.isDescending ? 'descending' : 'ascending')}
      title={column.name}
      {...frame(props)}
    >
      <span class="truncate">
        {plainText(column.name, table.window.fetched.value?.matchingHeaders.includes(column.id))}
      </span>
      {sort && <Icon name={sort.isDescending ? 'down' : 'up'} />}
      <span class="table-grip" onPointerDown={startResizing} onClick={(event) => event.stopPropagation()} />
    </div>
  );
}
