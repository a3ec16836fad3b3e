/** In characters: what a page holds upright, and the most that one column claims before its cells wrap. */
const PAGE_WIDTH = 125;
const WIDEST_COLUMN = 40;
const CELL_PADDING = 2;

/** Splits a table into as many as fit the page's width. Each repeats the first column. */
export function splitTable(rows: readonly (readonly string[])[]): string[][][] {
  const widthOf = (column: number): number =>
    CELL_PADDING +
    rows.reduce((widest, row) => Math.max(widest, Math.min(row[column]!.length, WIDEST_COLUMN)), 0);
  const parts: number[][] = [];
  let room = 0;
  for (let column = 1; column < (rows[0]?.length ?? 0); column++) {
    const width = widthOf(column);
    if (width > room) {
      parts.push([0]);
      room = PAGE_WIDTH - widthOf(0);
    }
    parts.at(-1)?.push(column);
    room -= width;
  }
  return parts.map((columns) => rows.map((row) => columns.map((column) => row[column]!)));
}
