import { startsAsBackup } from '../../../core/saved/backup';
import { importFile, isImportable } from '../import-export/flows';
import { pickFile } from '../../ui/files';
import { restoreBackup } from './restore-dialog';

const SNIFFED_BYTES = 400;

const isBackup = async (file: File): Promise<boolean> =>
  startsAsBackup(await file.slice(0, SNIFFED_BYTES).text());

export async function canImport(file: File): Promise<boolean> {
  return (await isBackup(file)) || isImportable(file);
}

/** One way in for every file that adds to the library. Without a file, it asks for one. */
export async function importOrRestore(given?: File): Promise<void> {
  const file = given ?? (await pickFile());
  if (file) await ((await isBackup(file)) ? restoreBackup(file) : importFile(file));
}
