import { plural } from '../../../core/format-quantity';
import { writeHar } from '../../../core/import-export/har/write-har';
import type * as HttpWriter from '../../../core/import-export/http-file/write-http-file';
import {
  writePostmanCollection,
  writePostmanEnvironment,
} from '../../../core/import-export/postman/write-postman';
import { requestsIn, type Collection } from '../../../core/saved/collection';
import type { Environment } from '../../../core/saved/environment';
import type { StoredExchange } from '../../../core/saved/history';
import { knownSecrets, loadEnvironments } from '../saved/environments';
import { readHistory } from '../saved/read-library';
import { showOverlay } from '../../ui/overlay';
import { ExportDialog, type ExportJob } from './export-dialog';
import { extensionVersion } from '../../platform/extension';

async function open(job: ExportJob): Promise<void> {
  await loadEnvironments();
  showOverlay((close) => <ExportDialog {...job} onClose={close} />);
}

export function exportCollection(collection: Collection): Promise<void> {
  return open({
    title: `Export ${collection.name}`,
    summary: `Saves ${plural(requestsIn(collection).length, 'request')} as a Postman 2.1 collection.`,
    write: (includeSecrets) =>
      writePostmanCollection(collection, { includeSecrets, secrets: knownSecrets() }),
  });
}

export function exportEnvironment(environment: Environment): Promise<void> {
  return open({
    title: `Export ${environment.name}`,
    summary: `Saves ${plural(environment.variables.length, 'variable')} as a Postman environment.`,
    write: (includeSecrets) => Promise.resolve(writePostmanEnvironment(environment, { includeSecrets })),
  });
}

const loadHttpWriter = (): Promise<typeof HttpWriter> =>
  import('../../../core/import-export/http-file/write-http-file');

export function exportHttpFile(collection: Collection): Promise<void> {
  return open({
    title: `Export ${collection.name}`,
    summary: `Saves ${plural(requestsIn(collection).length, 'request')} as an .http file.`,
    readers: { 'rest-client': "VS Code's REST Client", jetbrains: "JetBrains' IDEs" },
    write: async (includeSecrets, reader) =>
      (await loadHttpWriter()).writeHttpFile(collection, reader === 'jetbrains' ? reader : 'rest-client', {
        includeSecrets,
        secrets: knownSecrets(),
      }),
  });
}

export function exportHttpEnvironment(environment: Environment): Promise<void> {
  return open({
    title: `Export ${environment.name}`,
    summary: `Saves ${plural(environment.variables.length, 'variable')} as JetBrains' IDEs keep them. In VS Code, paste the file as the setting rest-client.environmentVariables.`,
    write: async (includeSecrets) =>
      (await loadHttpWriter()).writeHttpEnvironment(environment, includeSecrets),
  });
}

export async function exportHistory(): Promise<void> {
  const history = await readHistory();
  if (history.length === 0) throw new Error('History is empty. Send a request first.');
  await exportHar(history, 'history');
}

/** `what` goes into the dialog's title and the file's name. */
export function exportHar(exchanges: readonly StoredExchange[], what = 'calls'): Promise<void> {
  const version = extensionVersion();
  return open({
    title: `Export ${what}`,
    summary: `Saves ${plural(exchanges.length, 'request')}, with what came back, as a HAR 1.2 log.`,
    secretsNote: 'Secrets that were never stored stay hidden.',
    write: async (includeSecrets) => ({
      ...(await writeHar(exchanges, { includeSecrets, secrets: knownSecrets() }, version)),
      fileName: `verbatim-json-${what}.har`,
    }),
  });
}
