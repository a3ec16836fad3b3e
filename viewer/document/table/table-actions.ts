import { plural } from '../../../core/format-quantity';
import { tableChannel } from '../../../core/messages/table';
import { valueChannel } from '../../../core/messages/tree';
import { settings } from '../../platform/settings';
import type { SelectedText } from '../state/view-selection';
import type { Block } from './cell-range';
import type { CsvOptions } from '../../../core/table/write-csv';
import { copyPath, copyValue } from '../copy/copy-feature';
import { copyOrSave } from '../../ui/copy-or-save';
import { fileNameOf } from '../state/connection/file-name';
import { withProgress } from '../state/connection/with-progress';
import type { ViewerState } from '../state/viewer-state';
import { saveFile } from '../../ui/files';
import { toast } from '../../ui/toast';
import { chooserOf } from './table-chooser';
import type { TableState } from './table-state';

type Action = (table: TableState, viewer: ViewerState) => unknown;

function write(
  table: TableState,
  options: Omit<CsvOptions, 'columns'>,
  shown = table.columns.value,
): Promise<{ csv: Blob; fragileCells: number }> {
  const columns = shown.map(({ id }) => id);
  return withProgress('Writing the table', (call) =>
    table.document.use(tableChannel, call).csv({ ...options, columns }),
  );
}

const fileName = ({ document, choice }: TableState, extension: string): string =>
  fileNameOf(document.name, choice.path.at(-1), extension);

function warnOfDigits(cells: number, label: string, run: () => unknown): void {
  const text = `Every digit is there, but a spreadsheet would round or drop some in ${plural(cells, 'cell')}.`;
  if (cells > 0) toast(text, { action: { label, run } });
}

async function saveCsv(table: TableState, guardsDigits: boolean): Promise<void> {
  const { csv, fragileCells } = await write(table, { separator: ',', guardsDigits });
  saveFile(csv, fileName(table, 'csv'));
  if (!guardsDigits) warnOfDigits(fragileCells, 'Save those as text', () => saveCsv(table, true));
}

async function copyTable(table: TableState, guardsDigits: boolean): Promise<void> {
  const { csv, fragileCells } = await write(table, { separator: '\t', guardsDigits });
  const isCopied = await copyOrSave(csv, 'Table', fileName(table, 'tsv'));
  if (isCopied && !guardsDigits)
    warnOfDigits(fragileCells, 'Copy those as text', () => copyTable(table, true));
}

async function readBlock(table: TableState, block: Block, guardsDigits: boolean): Promise<SelectedText> {
  const { top, bottom, left, right } = block;
  const part = { firstRow: top - 1, lastRow: bottom - 1, hasKeys: left < 0 };
  const columns = table.columns.value.slice(Math.max(0, left), right + 1);
  const { csv, fragileCells } = await write(table, { separator: '\t', guardsDigits, part }, columns);
  const copyGuarded = async (): Promise<unknown> => {
    const { text, what, fileName } = await readBlock(table, block, true);
    return copyOrSave(text, what, fileName);
  };
  const onCopied = (): void =>
    warnOfDigits(guardsDigits ? 0 : fragileCells, 'Copy those as text', copyGuarded);
  return { text: csv, what: 'Cells', fileName: fileName(table, 'tsv'), onCopied };
}

/** Several cells are rows for a spreadsheet. One is its value, to the letter. */
export async function readSelection(table: TableState): Promise<SelectedText> {
  const { line, place } = table.cursor.value;
  const block = table.block.value ?? (line === 0 && { top: 0, bottom: 0, left: place, right: place });
  if (block) return readBlock(table, block, false);
  const node = await table.nodeAtCursor();
  const text = await withProgress('Writing the value', (call) =>
    table.document.use(valueChannel, call).text(node, settings.value.indent),
  );
  return { text, what: 'Value', fileName: fileName(table, 'json') };
}

const onCell =
  (run: (viewer: ViewerState) => unknown): Action =>
  async (table, viewer) => {
    await chooserOf(table.document).selectInTree(table);
    await run(viewer);
  };

export const TABLE_ACTIONS = {
  showNode: async (table, viewer) => viewer.showNode(await table.nodeAtCursor()),
  openCell: async (table) => chooserOf(table.document).openNear(await table.nodeAtCursor()),
  copyValue: onCell(copyValue.run),
  copyPath: onCell(copyPath.run),
  sort: (table) => table.column && table.cycleSort(table.column.id),
  hideColumn: (table) => table.column && table.hide([...table.hidden.value, table.column.id]),
  showColumns: (table) => table.hide([]),
  saveCsv: (table) => saveCsv(table, false),
  saveGuardedCsv: (table) => saveCsv(table, true),
  copyTable: (table) => copyTable(table, false),
} satisfies Record<string, Action>;

export function act(name: keyof typeof TABLE_ACTIONS, viewer: ViewerState): unknown {
  const table = chooserOf(viewer.shown.value).table.value;
  return table && TABLE_ACTIONS[name](table, viewer);
}
