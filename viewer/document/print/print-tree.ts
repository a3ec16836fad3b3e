import { printChannel } from '../../../core/messages/print';
import type { ViewPrinter } from './view-printer';

export const printer: ViewPrinter = ({ tree, search }) => {
  const { document, scroll, ordering } = tree.value;
  void [scroll.lineCount.value, ordering.value, search.filters.value && search.result.value];
  return async () => {
    const { rows, isCut } = await tree.peek().inTurn(() => document.use(printChannel).tree());
    return { lines: rows, isCut };
  };
};
