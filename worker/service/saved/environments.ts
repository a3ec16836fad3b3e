import { ONLY } from '../../../core/saved/database';
import {
  createGlobals,
  GLOBALS_ID,
  valuesOf,
  type Environment,
  type Variable,
} from '../../../core/saved/environment';
import { keepStoredSecrets, mergeVariables } from '../../../core/saved/merge-variables';
import { DEFAULT_PREFERENCES, type Preferences } from '../../../core/saved/preferences';
import { openDatabase, type Writing } from '../storage/database';
import { changeOutline } from './collections';

const DELETED = 'It was deleted in another tab, so this was not saved.';

export async function readEnvironments(): Promise<{ environments: Environment[]; preferences: Preferences }> {
  const database = await openDatabase();
  const preferences = (await database.get('preferences', ONLY)) ?? DEFAULT_PREFERENCES;
  return { environments: await database.getAll('environments'), preferences };
}

export async function readActiveVariables(): Promise<Map<string, string>> {
  const { environments, preferences } = await readEnvironments();
  return valuesOf(environments.find(({ id }) => id === preferences.activeEnvironmentId)?.variables ?? []);
}

export async function setPreferences(transaction: Writing, changes: Partial<Preferences>): Promise<void> {
  const store = transaction.objectStore('preferences');
  await store.put({ ...DEFAULT_PREFERENCES, ...(await store.get(ONLY)), ...changes }, ONLY);
}

export async function putEnvironments(
  transaction: Writing,
  environments: readonly Environment[],
): Promise<void> {
  const store = transaction.objectStore('environments');
  for (const environment of environments) {
    const stored = await store.get(environment.id);
    const variables = keepStoredSecrets(environment.variables, stored?.variables ?? []);
    // All collections share the globals, so a file of them adds to those that are there.
    const shared = environment.id === GLOBALS_ID ? (stored?.variables ?? []) : [];
    await store.put({ ...environment, variables: mergeVariables([], variables, shared) });
  }
}

export async function renameEnvironment(transaction: Writing, id: string, name: string): Promise<void> {
  const store = transaction.objectStore('environments');
  const stored = await store.get(id);
  if (!stored) throw new Error(DELETED);
  await store.put({ ...stored, name });
}

export async function saveVariables(
  transaction: Writing,
  ownerId: string,
  base: readonly Variable[],
  edited: readonly Variable[],
): Promise<void> {
  const store = transaction.objectStore('environments');
  const environment = (await store.get(ownerId)) ?? (ownerId === GLOBALS_ID && createGlobals([]));
  if (environment) {
    await store.put({ ...environment, variables: mergeVariables(base, edited, environment.variables) });
    return;
  }
  await changeOutline(transaction, (outline) => {
    const collection = outline.find(({ id }) => id === ownerId);
    if (!collection) throw new Error(DELETED);
    collection.variables = mergeVariables(base, edited, collection.variables);
  });
}
