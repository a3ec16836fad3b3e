import type { RawRow } from '../../../core/messages/raw';
import { LEAD_INS } from '../../../core/raw/colour-text';
import { linkOf, type Link } from '../tree/links';

/** The part of a link that lies in one row, as places in the row's text. */
export interface RowLink extends Link {
  start: number;
  end: number;
}

/** A string's text, its closing quote, and the colon that makes it a key. */
const STRING = /"((?:[^"\\\n]|\\.)*)("?)(\s*:\s*)?/g;

function decoded(written: string): string {
  try {
    return written.includes('\\') ? (JSON.parse(`"${written}"`) as string) : written;
  } catch {
    // An escape that JSON does not have.
    return '';
  }
}

/** The links of each row, by its start. A string that does not lie whole in these rows gets none. */
export function linksIn(rows: readonly RawRow[], base: string): Map<number, RowLink[]> {
  const leadIn = LEAD_INS[rows[0]?.within ?? 0] ?? '';
  const found: RowLink[] = [];
  let key = { text: '', end: -1 };
  for (const match of (leadIn + rows.map(({ text }) => text).join('')).matchAll(STRING)) {
    const { 0: token, 1: written = '', 2: closing, 3: colon, index } = match;
    if (colon) key = { text: written, end: index + token.length };
    if (colon || !closing || index < leadIn.length) continue;
    const link = linkOf(decoded(written), key.end === index ? key.text : undefined, base);
    const start = index + 1 - leadIn.length;
    if (link) found.push({ ...link, start, end: start + written.length });
  }

  let rowEnd = 0;
  return new Map(
    rows.map(({ start, text }) => {
      const [from, to] = [rowEnd, (rowEnd += text.length)];
      const own = found.filter((link) => link.end > from && link.start < to);
      return [start, own.map((link) => ({ ...link, start: link.start - from, end: link.end - from }))];
    }),
  );
}
