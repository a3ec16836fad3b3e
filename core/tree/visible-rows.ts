import { depthOf, opens } from '../json/tag';
import { BitSet, countBits } from './bit-set';
import type { Folds } from './folds';
import type { RowIndex, RowOrder } from './row-order';

/** A row's place among those that no fold or filter hides. */
export type Line = number;

const WORDS_A_BLOCK = 64;
const ROWS_A_BLOCK = WORDS_A_BLOCK * 32;
const NO_FOLD = 1 << 20;

/** One bit a row, and a running count for each block, so that lines and rows convert in a bounded scan. */
export class VisibleRows {
  private readonly bits = new BitSet();
  /** Lines before each block. Cut short at the first block that changed, and filled in on need. */
  private readonly linesBefore: Line[] = [0];
  private knownRows = 0;
  /** The depth of the fold that the last known row is in. */
  private foldAtEnd = NO_FOLD;

  constructor(
    private readonly order: RowOrder,
    private readonly folds: Folds,
    /** The nodes that a filter keeps. */
    private readonly kept?: BitSet,
  ) {}

  get lineCount(): number {
    this.catchUp();
    return this.lineOf(this.knownRows);
  }

  has(row: RowIndex): boolean {
    return this.bits.has(row);
  }

  /** The first visible row at or after this one, or -1. */
  next(row: RowIndex): RowIndex {
    return this.bits.next(row);
  }

  /** The number of visible rows before this one. */
  lineOf(row: RowIndex): Line {
    const { words } = this.bits;
    const block = Math.floor(row / ROWS_A_BLOCK);
    let line = this.countUpTo(block);
    for (let at = block * WORDS_A_BLOCK; at < row >>> 5; at++) line += countBits(words[at]!);
    return line + countBits((words[row >>> 5] ?? 0) & ~(-1 << row));
  }

  /** -1 past the last line. */
  rowAt(line: Line): RowIndex {
    if (line >= this.lineCount) return -1;
    const { linesBefore } = this;
    let block = 0;
    for (let step = 1 << 20; step > 0; step >>= 1)
      if (block + step < linesBefore.length && linesBefore[block + step]! <= line) block += step;
    let row = this.bits.next(block * ROWS_A_BLOCK);
    for (let left = line - linesBefore[block]!; left > 0; left--) row = this.bits.next(row + 1);
    return row;
  }

  /** Takes in rows that have arrived. */
  catchUp(): void {
    const { rowCount } = this.order.rows;
    if (rowCount > this.knownRows) this.mark(this.knownRows, rowCount, this.foldAtEnd);
  }

  /** Follows a change of folds at or below a row. */
  refresh(row: RowIndex): void {
    this.catchUp();
    if (this.has(row)) this.mark(row, this.order.rows.after(row), NO_FOLD);
  }

  private mark(from: RowIndex, to: RowIndex, foldAtStart: number): void {
    let fold = foldAtStart;
    if (this.folds.isUntouched && !this.kept) this.bits.addRange(from, to);
    else fold = this.markEach(from, to, fold);
    if (to >= this.knownRows) [this.knownRows, this.foldAtEnd] = [to, fold];
    this.linesBefore.length = Math.min(this.linesBefore.length, Math.floor(from / ROWS_A_BLOCK) + 1);
  }

  /** Gives the depth of the fold that the last row is in. */
  private markEach(from: RowIndex, to: RowIndex, foldAtStart: number): number {
    const { order, folds, kept } = this;
    const { tags } = order.rows;
    this.bits.reserve(to);
    const { words } = this.bits;
    let fold = foldAtStart;
    for (let row = from; row < to; row++) {
      const tag = tags[row]!;
      const depth = depthOf(tag);
      const isVisible = depth < fold && (!kept || kept.has(order.nodeAt(row)));
      if (isVisible) words[row >>> 5]! |= 1 << row;
      else words[row >>> 5]! &= ~(1 << row);
      // The first row back at a fold's depth is its closing bracket.
      if (depth === fold) fold = NO_FOLD;
      else if (isVisible && opens(tag) && folds.isFolded(order.nodeAt(row), depth)) fold = depth;
    }
    return fold;
  }

  private countUpTo(block: number): Line {
    const { linesBefore } = this;
    const { words } = this.bits;
    for (let known = linesBefore.length - 1; known < block; known++) {
      let count = linesBefore[known]!;
      for (let at = known * WORDS_A_BLOCK; at < (known + 1) * WORDS_A_BLOCK; at++)
        count += countBits(words[at]!);
      linesBefore.push(count);
    }
    return linesBefore[block]!;
  }
}
