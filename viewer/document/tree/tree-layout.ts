import type { Row } from '../../../core/tree/row';
import './tree.css';

const TAB_WIDTH = 4;
/** Deeper than this, the left margin is folded away in steps of this size, so that rows stay on screen. */
const INDENT_STEP = 16;
const MOST_INDENTS = 10 * INDENT_STEP;

/** One level of indent, as spaces. */
export const unitOf = (indent: string): string => indent.replace('\t', ' '.repeat(TAB_WIDTH));

/** How many levels stand before a row, while these rows are drawn. */
export function indentsAmong(rows: Row[]): (row: Row) => number {
  const leastDepth = Math.min(...rows.map((row) => row.depth));
  const hiddenDepth = Math.max(0, Math.floor(leastDepth / INDENT_STEP) - 1) * INDENT_STEP;
  return ({ depth }) => Math.max(0, Math.min(depth - hiddenDepth, MOST_INDENTS));
}

export const treeClass = (wraps: boolean, breaksLines: boolean): string =>
  `tree${wraps ? ' wraps' : ''}${breaksLines ? ' breaks-lines' : ''}`;
