import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DrawnRow, type RowProps } from './draw-row';
import { valueHint } from './value-hint';

/** Scrolling draws the tree in each frame, but changes few of its rows. */
export function TreeRow(props: RowProps): JSX.Element {
  const { row, unit, indents, base, isSelected } = props;
  return useMemo(() => DrawnRow({ ...props, hint: valueHint }), [row, unit, indents, base, isSelected]);
}
