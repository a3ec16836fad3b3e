import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { requestSchema, type RequestDraft } from '../../../core/http/request';
import { readVersioned, versionOf, type Format } from '../../../core/saved/versioned';
import { pageDraftChannel } from '../../../core/messages/navigation';
import { serve } from '../messaging/serve';

interface StoredDraft {
  version: number;
  savedAt: number;
  request: unknown;
}

interface DraftStores extends DBSchema {
  drafts: { key: string; value: StoredDraft; indexes: { savedAt: number } };
}

const FORMAT: Format<RequestDraft> = { schema: requestSchema, upgraders: [] };
const KEPT_DRAFTS = 50;

/** Apart from the library's database: a draft can hold a typed token, which must stay out of backups. */
async function withDrafts<Result>(
  work: (database: IDBPDatabase<DraftStores>) => Promise<Result>,
): Promise<Result> {
  const database = await openDB<DraftStores>('page-drafts', 1, {
    upgrade: (created) => void created.createObjectStore('drafts').createIndex('savedAt', 'savedAt'),
  });
  return work(database).finally(() => database.close());
}

function readDraft({ version, request }: StoredDraft): RequestDraft {
  return readVersioned(FORMAT, version, request, 'The saved edits');
}

async function writeDraft(
  database: IDBPDatabase<DraftStores>,
  key: string,
  request: RequestDraft | null,
): Promise<void> {
  const { store, done } = database.transaction('drafts', 'readwrite');
  const stored = await store.get(key);
  // Throws, rather than overwrite what a newer version saved.
  if (stored && stored.version > versionOf(FORMAT)) readDraft(stored);
  await (request
    ? store.put({ version: versionOf(FORMAT), savedAt: Date.now(), request }, key)
    : store.delete(key));
  const oldestFirst = await store.index('savedAt').getAllKeys();
  await Promise.all([...oldestFirst.slice(0, -KEPT_DRAFTS).map((old) => store.delete(old)), done]);
}

export function servePageDrafts(): void {
  serve(pageDraftChannel, ['ui'], {
    async read(_, key) {
      const stored = await withDrafts((database) => database.get('drafts', key));
      return stored ? readDraft(stored) : null;
    },
    write: (_, key, request) => withDrafts((database) => writeDraft(database, key, request)),
  });
}
