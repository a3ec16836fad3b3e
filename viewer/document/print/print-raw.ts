import { MOST_PRINTED_CHARACTERS, takeLinesForPrint } from '../../../core/print/print-limits';
import { rawOf } from '../raw/raw-state';
import type { ViewPrinter } from './view-printer';

export const printer: ViewPrinter = ({ shown }) => {
  const raw = rawOf(shown.value);
  void raw.form.value;
  return async () => {
    // A character has at most three bytes for each of its UTF-16 units.
    const start = await (await raw.text([[0], [3 * (MOST_PRINTED_CHARACTERS + 1)]])).text();
    const { rows, isCut } = takeLinesForPrint(start.split(/\r?\n/));
    return { lines: rows, isCut };
  };
};
