import type { ComponentChild } from 'preact';
import type { Row } from '../../core/tree/row';

/** What follows a value that has a plain meaning, such as a colour or a time. */
export function valueHint(row: Row): ComponentChild {
  return row.value.text === '' && null;
}
