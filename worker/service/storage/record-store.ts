import type { StoredRecord } from '../../../core/saved/database';
import { newerVersionError, readVersioned, versionOf, type Format } from '../../../core/saved/versioned';
import { openDatabase, write, type Writing } from './database';

interface RecordStoreOptions<Value> extends Format<Value> {
  /** Part of each record's key and of every backup, so it never changes. */
  kind: string;
  /** Begins an error's sentence: "The site rules". */
  what: string;
}

/** A feature's own versioned records. Backups cover them. Failures are errors in plain words. */
export interface RecordStore<Value> {
  /** In the order of their ids. */
  getAll(): Promise<Value[]>;
  put(value: Value): Promise<void>;
  delete(id: string): Promise<void>;
  /** Reads a record and stores what `change` returns, in one transaction. `undefined` deletes it. */
  update(id: string, change: (stored: Value | undefined) => Value | undefined): Promise<void>;
}

const kinds = new Map<string, RecordStoreOptions<{ id: string }>>();

/** Call it as the service worker starts, so that a restore knows the kind. */
export function createRecordStore<Value extends { id: string }>(
  options: RecordStoreOptions<Value>,
): RecordStore<Value> {
  const { kind, what } = options;
  kinds.set(kind, options);
  const read = ({ version, value }: StoredRecord): Value => readVersioned(options, version, value, what);

  const update: RecordStore<Value>['update'] = (id, change) =>
    write(async (transaction) => {
      const records = transaction.objectStore('records');
      const stored = await records.get([kind, id]);
      const value = change(stored && read(stored));
      if (!value) return records.delete([kind, id]);
      const record = { kind, id, version: versionOf(options), value };
      await records.put({ ...record, value: read(record) });
    });

  return {
    getAll: async () => (await (await openDatabase()).getAllFromIndex('records', 'kind', kind)).map(read),
    put: (value) => update(value.id, () => value),
    delete: (id) => update(id, () => undefined),
    update,
  };
}

/** A record from a backup, checked and in its kind's present version. */
export function checkRecord({ kind, version, value }: StoredRecord): StoredRecord {
  const options = kinds.get(kind);
  if (!options) throw newerVersionError(`The "${kind}" in this backup`);
  const current = readVersioned(options, version, value, `${options.what} in this backup`);
  return { kind, id: current.id, version: versionOf(options), value: current };
}

export async function restoreRecords(transaction: Writing, records: readonly StoredRecord[]): Promise<void> {
  const store = transaction.objectStore('records');
  for (const record of records) {
    const stored = await store.get([record.kind, record.id]);
    if (stored && stored.version > record.version) throw newerVersionError('What this backup would replace');
    await store.put(record);
  }
}
