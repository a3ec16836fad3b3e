import { signal } from '@preact/signals';
import type { ComponentChild } from 'preact';
import type { Row } from '../../../core/tree/row';

const MAY_HAVE_HINT = /^(#|\d{4}-|\d{10}|[a-z]{3,5}\()/i;
/** Loading the hints' code must not compete with the first rows. */
const AFTER_FIRST_ROWS_MS = 150;

const draw = signal<(row: Row) => ComponentChild>();
let loading: ReturnType<typeof setTimeout> | undefined;

const Hint = ({ row }: { row: Row }): ComponentChild => draw.value?.(row);

/** What follows a value that has a plain meaning, such as a colour or a time. */
export function valueHint(row: Row): ComponentChild {
  if (!MAY_HAVE_HINT.test(row.value.text)) return null;
  loading ??= setTimeout(() => {
    // Rows are complete without their hints.
    import('../details/row-hint').then(
      ({ rowHint }) => (draw.value = rowHint),
      () => undefined,
    );
  }, AFTER_FIRST_ROWS_MS);
  return <Hint row={row} />;
}
