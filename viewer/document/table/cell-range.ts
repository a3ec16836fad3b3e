/** The header is line 0, so the row on line N is row N - 1. `place` counts the columns shown; -1 is the labels. */
export interface Cursor {
  line: number;
  place: number;
}

/** Selected cells, from where the selection began to where it was taken. It does not depend on what is drawn. */
export interface CellRange {
  anchor: Cursor;
  focus: Cursor;
}

/** Each end is included. */
export interface Block {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const blockOf = ({ anchor, focus }: CellRange): Block => ({
  top: Math.min(anchor.line, focus.line),
  bottom: Math.max(anchor.line, focus.line),
  left: Math.min(anchor.place, focus.place),
  right: Math.max(anchor.place, focus.place),
});

export const holds = (block: Block | undefined, { line, place }: Cursor): boolean =>
  block !== undefined &&
  line >= block.top &&
  line <= block.bottom &&
  place >= block.left &&
  place <= block.right;
