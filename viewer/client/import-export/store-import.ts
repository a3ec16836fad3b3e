import type { Additions } from '../../../core/saved/additions';
import { createCollection, createSavedRequest } from '../../../core/saved/collection';
import type { Environment } from '../../../core/saved/environment';
import { overflowOf, summarize, type StoredExchange } from '../../../core/saved/history';
import { mergeVariables } from '../../../core/saved/merge-variables';
import { redact } from '../../../core/saved/redact';
import { nameOfRequest } from '../../../core/saved/request-name';
import { choosableEnvironments, knownSecrets, loadEnvironments, preferences } from '../saved/environments';
import { addToLibrary } from '../saved/library-client';
import { beginReading } from '../saved/read-library';

/** How many entries, stored or new, history's limits would drop if these were added. */
export async function countDropped(history: readonly StoredExchange[]): Promise<number> {
  if (history.length === 0) return 0;
  const stored = await (await beginReading()).objectStore('summaries').getAll();
  return overflowOf([...stored, ...history.map((entry) => summarize({ id: '', ...entry }))]).length;
}

/** The requests of the history go into a collection instead, without their responses. */
export function historyAsCollection(
  { history = [], collections = [], ...rest }: Additions,
  name: string,
): Additions {
  const items = history.map(({ exchange: { request } }) =>
    createSavedRequest(nameOfRequest(request), request),
  );
  return { ...rest, collections: [...collections, createCollection(name, items)] };
}

function joinNamesake(environment: Environment): Environment {
  const [stored, ...others] = choosableEnvironments.value.filter(({ name }) => name === environment.name);
  if (!stored || others.length > 0) return environment;
  return { ...stored, variables: mergeVariables([], environment.variables, stored.variables) };
}

/** Stores all or nothing. Imported history keeps no more secrets than recorded history does. */
export async function storeImport({ history = [], joinsEnvironments, ...rest }: Additions): Promise<void> {
  await loadEnvironments();
  if (joinsEnvironments) rest.environments = rest.environments?.map(joinNamesake);
  const secrets = knownSecrets();
  const kept = preferences.value.keepSecretsInHistory
    ? history
    : await Promise.all(history.map((entry) => redact(entry, secrets)));
  await addToLibrary({ ...rest, history: kept });
}
