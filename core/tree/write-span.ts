import { ByteBuffer } from '../json/byte-buffer';
import { COLON, COMMA, LINE_FEED, SPACE } from '../json/byte-codes';
import type { JsonIndex } from '../json/json-index';
import { Kind } from '../json/tag';
import { writeScalar, writeString } from '../json/write-json';
import { comparePositions, END, type Span } from '../selection/position';
import type { Work } from '../work';
import { Piece } from './row';
import type { RowIndex } from './row-order';
import { brackets, partText } from './row-text';
import { innerModel } from './spans';
import type { TreeModel } from './tree-model';

const ROWS_A_STEP = 1 << 14;
const encoder = new TextEncoder();

function writeKey(rows: JsonIndex, row: RowIndex, out: ByteBuffer): void {
  writeString(rows, row, rows.offsets[row]!, rows.keyEnd(row), out);
}

function writeRow(rows: JsonIndex, row: RowIndex, hasComma: boolean, out: ByteBuffer): void {
  if (rows.hasKey(row)) {
    writeKey(rows, row, out);
    out.appendByte(COLON);
    out.appendByte(SPACE);
  }
  if (rows.kind(row) > Kind.Close) writeScalar(rows, row, out);
  else for (const bracket of brackets(rows, row)) out.appendByte(bracket.charCodeAt(0));
  if (hasComma) out.appendByte(COMMA);
}

/** A row's text as it is shown, by `Piece`. */
function piecesOf(rows: JsonIndex, row: RowIndex, hasComma: boolean): string[] {
  const kind = rows.kind(row);
  const quote = kind === Kind.String ? '"' : '';
  const name = rows.hasKey(row) ? ['"', rows.key(row), `": ${quote}`] : [quote, '', ''];
  const value = kind <= Kind.Close ? brackets(rows, row) : partText(rows, row, 'value');
  return [...name, value, quote + (hasComma ? ',' : '')];
}

/** The part of a row that a span covers. A span inside one key or value gives its text, not its JSON. */
function cutRow(rows: JsonIndex, row: RowIndex, hasComma: boolean, [start, end]: Span): string {
  const pieces = piecesOf(rows, row, hasComma);
  const offsetIn = (piece: number, [atRow = 0, atPiece = 0, offset = 0]: number[]): number => {
    const side = comparePositions([atRow, atPiece], [row, piece]);
    return side === 0 ? offset : side < 0 ? 0 : END;
  };
  const cuts = pieces.map((text, piece) => text.slice(offsetIn(piece, start), offsetIn(piece, end)));
  if (start[0] === end[0] && cuts.filter(Boolean).length === 1) return cuts.join('');

  const asJson = (cut: string, piece: number): string => {
    const isString = piece === Piece.Key || (piece === Piece.Value && rows.kind(row) === Kind.String);
    if (!isString || !cut) return cut;
    if (cut !== pieces[piece]) return JSON.stringify(cut).slice(1, -1);
    const written = new ByteBuffer();
    (piece === Piece.Key ? writeKey : writeScalar)(rows, row, written);
    return written.text(1, written.length - 1);
  };
  return cuts.map(asJson).join('');
}

/**
 * The text of a span of the tree, from the document's bytes: whole values as written and the rows inside folds, in
 * the order shown and without the rows that a filter hides. Past the last row, open containers are closed.
 */
export function* writeSpan(model: TreeModel, [from, end]: Span, indent: string): Work<ByteBuffer> {
  const inner = innerModel(model, from);
  if (inner && inner === innerModel(model, end))
    return yield* writeSpan(inner, [from.slice(2), end.slice(2)], indent);

  const { rows } = model.order;
  const { rowCount } = rows;
  // What was decoded is not in the document, but its string is.
  const start = inner ? from.slice(0, 1) : from;
  const [first = 0] = start;
  const last = Math.min(end[0] ?? 0, rowCount - 1);
  const nextKept = (row: RowIndex): RowIndex => {
    let next = row;
    while (next < rowCount && !model.keeps(next)) next++;
    return next;
  };

  // The last row does not count if the span only touches its start.
  const lastWithText = comparePositions(end, [last]) > 0 ? last : last - 1;
  let margin = rows.depth(first);
  for (let row = first; row <= lastWithText; row++) margin = Math.min(margin, rows.depth(row));
  const out = new ByteBuffer();
  const unit = encoder.encode(indent);
  const writeIndent = (row: RowIndex): void => {
    // An indent is all spaces or all tabs.
    for (let left = (rows.depth(row) - margin) * unit.length; left > 0; left--) out.appendByte(unit[0]!);
  };

  let written = -1;
  for (let row = nextKept(first), next; row <= last; written = row, row = next) {
    if (row % ROWS_A_STEP === ROWS_A_STEP - 1) yield (row - first) / (last - first + 1);
    next = nextKept(row + 1);
    const hasComma = next < rowCount && !rows.opens(row) && rows.kind(next) !== Kind.Close;
    const startsInside = row === first && comparePositions(start, [row]) > 0;
    if (written >= 0) out.appendByte(LINE_FEED);
    if (!startsInside && row <= lastWithText) writeIndent(row);
    if (startsInside || row === end[0]) out.appendText(cutRow(rows, row, hasComma, [start, end]));
    else writeRow(rows, row, hasComma, out);
  }

  if (end[0] !== END || written < 0) return out;
  const open = [...rows.ancestors(rows.nodeOf(written)), ...(rows.opens(written) ? [written] : [])];
  for (const container of open.reverse().filter((row) => row >= first)) {
    out.appendByte(LINE_FEED);
    writeIndent(container);
    out.appendText(rows.kind(container) === Kind.Object ? '}' : ']');
  }
  return out;
}
