import { openDB, type IDBPDatabase, type IDBPTransaction, type StoreNames } from 'idb';
import { describeError } from '../../../core/describe-error';
import { DATABASE_NAME, DATABASE_VERSION, type Stores } from '../../../core/saved/database';
import { newerVersionError } from '../../../core/saved/versioned';

export type Database = IDBPDatabase<Stores>;
export type Writing = IDBPTransaction<Stores, StoreNames<Stores>[], 'readwrite'>;
type Upgrading = IDBPTransaction<Stores, StoreNames<Stores>[], 'versionchange'>;

/** Step N turns version N into N + 1, where 0 is no database. A step that was released never changes. */
const UPGRADES: ((transaction: Upgrading) => void)[] = [
  ({ db }) => {
    for (const name of ['outline', 'preferences'] as const) db.createObjectStore(name);
    for (const name of ['steps', 'environments', 'history', 'summaries', 'drafts'] as const)
      db.createObjectStore(name, { keyPath: 'id' });
    db.createObjectStore('records', { keyPath: ['kind', 'id'] }).createIndex('kind', 'kind');
  },
  // Version 2 only adds optional members. Its number keeps out an older release, which would drop them.
  () => undefined,
];

const FULL =
  'Storage is full, so this was not saved. Free some disk space or clear the history, then try again.';

function explain(error: unknown): unknown {
  if (!(error instanceof DOMException)) return error;
  if (error.name === 'VersionError')
    return newerVersionError('The stored history, collections and site rules');
  // Chromium reports a blob that did not fit on the disk as a `DataError`.
  if (error.name === 'QuotaExceededError' || /write blobs \(IOError/.test(error.message))
    return new Error(FULL);
  return new Error(`The browser's storage failed, and nothing was changed. ${describeError(error)}`);
}

let opening: Promise<Database> | undefined;

export function openDatabase(): Promise<Database> {
  opening ??= openDB<Stores>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade(_database, storedVersion, _version, transaction) {
      for (const upgrade of UPGRADES.slice(storedVersion)) upgrade(transaction);
    },
    blocking() {
      void opening?.then((database) => database.close());
      opening = undefined;
    },
    terminated: () => (opening = undefined),
  }).catch((error: unknown) => {
    opening = undefined;
    throw explain(error);
  });
  return opening;
}

/**
 * Makes all of `work`'s changes or none, and resolves once they are on the disk. Writes take turns, so what
 * `work` reads stays true. It may await only the transaction's own requests: anything else commits it early.
 */
export async function write<Result>(work: (transaction: Writing) => Promise<Result>): Promise<Result> {
  const database = await openDatabase();
  const transaction = database.transaction([...database.objectStoreNames], 'readwrite', {
    durability: 'strict',
  });
  try {
    const [result] = await Promise.all([work(transaction), transaction.done]);
    return result;
  } catch (error) {
    const cause = transaction.error ?? error;
    abortIfOpen(transaction);
    throw explain(cause);
  }
}

function abortIfOpen(transaction: Writing): void {
  try {
    transaction.abort();
  } catch {
    // The browser has aborted it already.
  }
}
