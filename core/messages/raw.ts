import type { ByteOffset } from '../json/tag';
import type { TextStep } from '../raw/text-spans';
import type { SearchProgress, SearchQuery } from '../search/search-query';
import type { Unit } from '../selection/position';
import type { RowText } from '../tree/row';
import type { Channel } from './channel';

export interface RawRow extends RowText {
  start: ByteOffset;
  end: ByteOffset;
  /** Only on a line's first row. */
  line?: number;
  /** One of `Within`. */
  within: number;
  /** The place in the text that `rows` was asked to point out. */
  pointedAt?: number;
}

export interface RawWindow {
  first: number;
  rows: RawRow[];
  /** Rows on screen, which are more than the text's lines where those wrap. */
  lineCount: number;
  textLines: number;
  bytes: number;
  /** All of the text that has arrived is counted. */
  isCaughtUp: boolean;
}

export interface RawCalls {
  /** Chooses the text: as received for `null`, or else with this indent. Gives its length. */
  format(indent: string | null): number;
  /** Each call also lays out some more of the text. */
  rows(columns: number, first: number, count: number, pointed: ByteOffset | null): RawWindow;
  rowAt(columns: number, offset: ByteOffset): { row: number; lineCount: number };
  text(start: ByteOffset, end: ByteOffset): Blob;
  spanAt(columns: number, offset: ByteOffset, unit: Unit): [start: ByteOffset, end: ByteOffset];
  step(columns: number, offset: ByteOffset, step: TextStep): ByteOffset;
  /** Replaces the last search; `null` ends it. */
  search(query: SearchQuery | null): void;
  advance(): SearchProgress;
  /** How many of the matches so far start before an offset. */
  countBefore(offset: ByteOffset): number;
  /** Makes a match the current one, and gives where it starts. */
  choose(position: number): ByteOffset | null;
}
export const rawChannel: Channel<RawCalls> = { name: 'raw' };
