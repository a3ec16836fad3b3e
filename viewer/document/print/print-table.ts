import { tableChannel } from '../../../core/messages/table';
import { splitTable } from '../../../core/print/split-table';
import { chooserOf } from '../table/table-chooser';
import type { ViewPrinter } from './view-printer';

export const printer: ViewPrinter = ({ shown, search }) => {
  const table = chooserOf(shown.value).table.value;
  if (!table) return undefined;
  void [table.sort.value, table.scroll.lineCount.value, search.filters.value && search.result.value];
  const columns = table.columns.value.map(({ id }) => id);
  return async () => {
    const { rows, isCut } = await table.document.use(tableChannel).print(columns);
    return { tables: splitTable(rows), isCut };
  };
};
