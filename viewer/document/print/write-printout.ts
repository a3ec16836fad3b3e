import { plural } from '../../../core/format-quantity';
import { unicodeEscape } from '../../../core/json/path-syntax';
import type { Printout } from '../../../core/messages/print';
import { MOST_PRINTED_CHARACTERS, MOST_PRINTED_ROWS } from '../../../core/print/print-limits';
import type { ViewerState, ViewId } from '../state/viewer-state';
import type { PrintedView, ViewPrinter } from './view-printer';

const PRINTERS: Record<ViewId, () => Promise<{ printer: ViewPrinter }>> = {
  tree: () => import('./print-tree'),
  raw: () => import('./print-raw'),
  table: () => import('./print-table'),
  changes: () => import('./print-changes'),
};

const CUT = `This is only the start: a printout holds ${plural(MOST_PRINTED_ROWS, 'row')} or ${plural(MOST_PRINTED_CHARACTERS, 'character')}. Fold, filter or query to print another part.`;
const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Keeps right-to-left text inside its quotes, where it would trade places with its neighbours. */
function inReadingOrder(line: string): string {
  const plain = line.replace(DIRECTION_CONTROLS, unicodeEscape);
  return RIGHT_TO_LEFT.test(plain) ? plain.replace(/"((?:[^"\\]|\\.)*)"/g, '"\u2068$1\u2069"') : plain;
}

export const printerOf = async (view: ViewId): Promise<ViewPrinter | undefined> =>
  (await PRINTERS[view]?.())?.printer;

export function printoutOf(viewer: ViewerState, { lines, tables, isCut }: PrintedView): Printout {
  const { search, source, substitute, shown, view } = viewer;
  const { done, interruption, faults, notices } = shown.peek().status.peek();
  const isFiltered = search.filters.peek() && search.result.peek() && search.target.peek().filter;
  const notes = [
    isCut && CUT,
    substitute.peek() &&
      view.peek() !== 'changes' &&
      'This is a result made from the document, not the document itself.',
    isFiltered && 'Only the rows around the matches of a search are shown.',
    (!done || interruption) && 'The document has not arrived whole.',
    faults[0] && `Not valid JSON at line ${faults[0].line}, column ${faults[0].column}: ${faults[0].cause}`,
    ...notices.map(({ text }) => text),
  ];
  return {
    title: source.peek().name,
    notes: notes.filter((note) => typeof note === 'string'),
    lines: lines?.map(inReadingOrder),
    tables,
  };
}
