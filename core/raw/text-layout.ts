import type { ByteBuffer } from '../json/byte-buffer';
import { BACKSLASH, CARRIAGE_RETURN, LINE_FEED, QUOTE, TAB } from '../json/byte-codes';
import type { ByteOffset } from '../json/tag';

/** Where in JSON's syntax a byte lies, which is all that colouring needs to start at any row. */
export const Within = { Structure: 0, String: 1, Escape: 2 } as const;

/** A row on screen: a whole line of the text, or as much of one as fits. */
export interface TextRow {
  start: ByteOffset;
  /** After the line feed, if the row has one. */
  end: ByteOffset;
  /** Counted from 1. */
  line: number;
  within: number;
}

const ROWS_A_CHECKPOINT = 64;
const TAB_COLUMNS = 4;

/** By a character's first byte. East Asian characters and emoji get ample room: too much only wraps early. */
const COLUMNS = Uint8Array.from({ length: 256 }, (_, byte) => {
  if (byte < 0x80) return byte === TAB ? TAB_COLUMNS : Number(byte !== LINE_FEED && byte !== CARRIAGE_RETURN);
  return byte < 0xc0 ? 0 : byte < 0xe1 ? 1 : byte < 0xf0 ? 2 : 3;
});

const NEXT_WITHIN = Uint8Array.from({ length: 3 * 256 }, (_, at) => {
  const [within, byte] = [at >> 8, at & 0xff];
  if (within === Within.Structure) return byte === QUOTE ? Within.String : Within.Structure;
  if (within === Within.Escape) return Within.String;
  return byte === QUOTE ? Within.Structure : byte === BACKSLASH ? Within.Escape : Within.String;
});

/** Cuts a text, which may still grow, into rows of a width. It keeps every 64th row, and finds others from it. */
export class TextLayout {
  private readonly checkpoints: TextRow[] = [];
  /** The first row that is not known to be whole. */
  private readonly open: TextRow = { start: 0, end: 0, line: 1, within: Within.Structure };
  private wholeRows = 0;
  private seenBytes = 0;

  constructor(
    readonly text: ByteBuffer,
    readonly columns: number,
  ) {
    this.checkpoints.push({ ...this.open });
  }

  get rowCount(): number {
    return this.wholeRows + Number(this.open.start < this.seenBytes);
  }

  get lineCount(): number {
    return this.open.line - Number(this.open.start === this.seenBytes);
  }

  get isCaughtUp(): boolean {
    return this.seenBytes === this.text.length;
  }

  covers(offset: ByteOffset): boolean {
    return offset < this.seenBytes || this.isCaughtUp;
  }

  /** Lays out about this many more bytes. */
  extend(bytes: number): void {
    const { open } = this;
    for (const until = open.start + bytes; open.start < until;) {
      if (!this.passRow(open)) return void (this.seenBytes = this.text.length);
      this.seenBytes = open.start;
      if (++this.wholeRows % ROWS_A_CHECKPOINT === 0) this.checkpoints.push({ ...open });
    }
  }

  rows(first: number, count: number): TextRow[] {
    const rows: TextRow[] = [];
    const checkpoint = Math.floor(first / ROWS_A_CHECKPOINT);
    const end = Math.min(first + count, this.rowCount);
    if (first >= end) return rows;
    const cursor = { ...this.checkpoints[checkpoint]! };
    for (let row = checkpoint * ROWS_A_CHECKPOINT; row < end; row++) {
      const { start, line, within } = cursor;
      this.passRow(cursor);
      if (row >= first) rows.push({ start, end: cursor.end, line, within });
    }
    return rows;
  }

  /** The row of an offset that the layout covers. */
  rowAt(offset: ByteOffset): number {
    const first = this.checkpoints.findLastIndex(({ start }) => start <= offset) * ROWS_A_CHECKPOINT;
    const within = this.rows(first, ROWS_A_CHECKPOINT).findLastIndex(({ start }) => start <= offset);
    return Math.max(0, first + within);
  }

  /** One of `Within`, for an offset that the layout covers. */
  withinAt(offset: ByteOffset): number {
    const [row] = this.rows(this.rowAt(offset), 1);
    if (!row) return Within.Structure;
    const before = this.text.bytes.subarray(row.start, offset);
    return before.reduce((within, byte) => NEXT_WITHIN[(within << 8) | byte]!, row.within);
  }

  /** Sets the cursor's `end`, and moves it to the next row. False, without moving, if the text ends first. */
  private passRow(cursor: TextRow): boolean {
    const { bytes, length } = this.text;
    let { within } = cursor;
    let room = this.columns;
    // Bytes that take no room, as in a binary file, must not make a row endless.
    const limit = Math.min(length, cursor.start + 4 * room + 4);
    let at = cursor.start;
    for (; at < limit; at++) {
      const byte = bytes[at]!;
      if (byte === LINE_FEED) {
        cursor.start = cursor.end = at + 1;
        cursor.line++;
        cursor.within = Within.Structure;
        return true;
      }
      room -= COLUMNS[byte]!;
      if (room < 0) break;
      within = NEXT_WITHIN[(within << 8) | byte]!;
    }
    cursor.end = at;
    if (at === length) return false;
    cursor.start = at;
    cursor.within = within;
    return true;
  }
}
