import { Within } from './text-layout';

export interface ColouredPiece {
  text: string;
  colour?: 'key' | 'string' | 'number' | 'literal';
}

const TOKEN = /"(?:[^"\\\n]|\\.?)*"?|[\w.+-]+/g;
const COLON_NEXT = /\s*:/y;
/** What a row that starts inside a string is read as following. */
export const LEAD_INS: Record<number, string> = { [Within.String]: '"', [Within.Escape]: '"\\' };

/** Splits a row of JSON text for colouring. The next row tells a key that was cut in two from a value. */
export function colourText(row: string, within: number, nextRow = ''): ColouredPiece[] {
  const leadIn = LEAD_INS[within] ?? '';
  const text = leadIn + row + nextRow;
  const rowEnd = leadIn.length + row.length;
  const pieces: ColouredPiece[] = [];
  let done = leadIn.length;
  const addUpTo = (place: number, colour?: ColouredPiece['colour']): void => {
    const end = Math.min(place, rowEnd);
    if (end > done) pieces.push({ text: text.slice(done, end), colour });
    done = Math.max(done, end);
  };
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (index >= rowEnd) break;
    const end = (COLON_NEXT.lastIndex = index + token.length);
    addUpTo(index);
    if (token.startsWith('"')) addUpTo(end, COLON_NEXT.test(text) ? 'key' : 'string');
    else addUpTo(end, /\d/.test(token) ? 'number' : 'literal');
  }
  addUpTo(rowEnd);
  return pieces;
}
