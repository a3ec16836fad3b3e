import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DrawnRow, type RowProps } from './draw-row';
import { valueHint } from './value-hint';

/** Scrolling draws the tree in each frame, but changes few of its rows. */
export function TreeRow(props: Omit<RowProps, 'hint'>): JSX.Element {
  const { row, unit, indents, base, isSelected, mismatch } = props;
  return useMemo(
    () => DrawnRow({ ...props, hint: valueHint }),
    [row, unit, indents, base, isSelected, mismatch],
  );
}
