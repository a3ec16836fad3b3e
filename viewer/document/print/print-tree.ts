import { printChannel } from '../../../core/messages/print';
import { isOn } from '../tree/reading-options';
import type { ViewPrinter } from './view-printer';

const withLineBreaks = (row: string): string =>
  row.replace(/\\./g, (escape) => (escape === '\\n' ? `${escape}\n` : escape));

export const printer: ViewPrinter = ({ tree, search }) => {
  const { document, scroll, ordering } = tree.value;
  void [scroll.lineCount.value, ordering.value, search.filters.value && search.result.value];
  const breaksLines = isOn('lineBreaks');
  return async () => {
    const { rows, isCut } = await tree.peek().inTurn(() => document.use(printChannel).tree());
    return { lines: breaksLines ? rows.map(withLineBreaks) : rows, isCut };
  };
};
