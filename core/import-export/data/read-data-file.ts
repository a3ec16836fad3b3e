import { decodeUtf8 } from '../../bytes';
import { createDecoder, detectEncoding } from '../../document/detect-encoding';
import { excerpt } from '../reading/notes';
import { withoutFence } from '../reading/without-fence';
import type { DataTable } from './data-table';
import { readCsvRows } from './read-csv-rows';
import { readJsonRows } from './read-json-rows';

export type { DataTable };

/** The first bytes of .xlsx, .ods and .numbers files, and those of .xls files. */
const WORKBOOK_MARKS = ['80,75,3,4', '208,207,17,224'];
/** Also after a comment, which is then named as the fault. */
const STARTS_AS_JSON = /^\s*(?:\/\/.*[\r\n]\s*)*(?:\{|\[(?!\w+\]))/;

function decode(bytes: Uint8Array): { text: string; notes: string[] } {
  if (WORKBOOK_MARKS.includes(bytes.subarray(0, 4).join()))
    throw new Error('This is a workbook or an archive. Save the sheet as "CSV UTF-8", and choose that file.');
  const { name } = detectEncoding(bytes.subarray(0, 4), undefined);
  if (name !== 'utf-8' || decodeUtf8(bytes) !== undefined)
    return { text: createDecoder(name).decode(bytes), notes: [] };
  // What Excel's plain "CSV" is in Western Europe and the Americas. No file says which code page it has.
  const text = new TextDecoder('windows-1252').decode(bytes);
  const word = excerpt(/\w{0,20}[^\0-\x7f][^\s,;"]*/.exec(text)?.[0] ?? '');
  const note = `The file is not UTF-8, so Windows-1252 was guessed. If "${word}" is wrong, save it as "CSV UTF-8".`;
  return { text, notes: [note] };
}

/** Reads a run's CSV or JSON data. Throws an error that says why it cannot. */
export function readDataFile(bytes: Uint8Array): DataTable {
  const decoded = decode(bytes);
  // Old tools end a file with Ctrl+Z.
  const text = withoutFence(decoded.text.replace(/^\ufeff+|\cZ\s*$/g, ''));
  if (text.includes('\0')) throw new Error('The file is not text. Choose a CSV or JSON file.');
  if (!text.trim()) throw new Error('The file is empty.');
  const table = STARTS_AS_JSON.test(text) ? readJsonRows(text) : readCsvRows(text);
  if (table.rows.length === 0)
    throw new Error('The file has no rows of values. It needs one for each iteration, below the names.');
  return { ...table, notes: [...decoded.notes, ...table.notes] };
}
