// What the workbench puts behind its buttons. Each flow loads when it is first used, and opens its own dialog.
import type { Collection } from '../../../core/saved/collection';
import type { Environment } from '../../../core/saved/environment';
import type { StoredExchange } from '../../../core/saved/history';
import { pickFile } from '../../ui/files';

/** Shows what a file holds, and adds it to the library if the user agrees. */
export async function importFile(given?: File): Promise<void> {
  const file = given ?? (await pickFile());
  if (file) (await import('./import-dialog')).openImportDialog({ file });
}

export async function importUrlOrText(): Promise<void> {
  (await import('./source-dialog')).askForSource({ title: 'Import from a URL or text' });
}

/** Asks for a new version of the description that a collection came from. */
export async function updateFromDescription({
  id,
  name,
  api,
}: Pick<Collection, 'id' | 'name' | 'api'>): Promise<void> {
  (await import('./source-dialog')).askForSource({ title: `Update ${name}`, url: api?.url, updates: id });
}

export async function importHandedFile(id: string): Promise<void> {
  await (await import('./take-handed-file')).importHandedFile(id);
}

export async function exportCollection(collection: Collection): Promise<void> {
  await (await import('./export-flows')).exportCollection(collection);
}

export async function exportEnvironment(environment: Environment): Promise<void> {
  await (await import('./export-flows')).exportEnvironment(environment);
}

export async function exportHttpFile(collection: Collection): Promise<void> {
  await (await import('./export-flows')).exportHttpFile(collection);
}

export async function exportHttpEnvironment(environment: Environment): Promise<void> {
  await (await import('./export-flows')).exportHttpEnvironment(environment);
}

export async function exportHistory(): Promise<void> {
  await (await import('./export-flows')).exportHistory();
}

export async function exportHar(exchanges: readonly StoredExchange[]): Promise<void> {
  await (await import('./export-flows')).exportHar(exchanges);
}

/** A larger file is not read twice just to find out. */
const LARGEST_PROBED_BYTES = 20_000_000;

/** Whether to offer "Import" for a file that was opened as a document. */
export async function isImportable(file: File): Promise<boolean> {
  if (/\.(?:har|postman_\w+\.json)$/i.test(file.name)) return true;
  if (file.size > LARGEST_PROBED_BYTES) return false;
  const { readInWorker } = await import('./read-in-worker');
  return readInWorker({ file }).then(
    () => true,
    () => false,
  );
}
