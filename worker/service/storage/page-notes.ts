// What is noted about the pages that the user visits. It outlives a stopped service worker and never reaches the disk.
import { openDB, type IDBPDatabase } from 'idb';
import { keepInSession } from './session-storage';

interface PageNotes {
  read<Value>(key: string): Promise<Value | undefined>;
  keep(key: string, value: unknown): Promise<void>;
  remove(key: string): Promise<void>;
}

const inSession: PageNotes = {
  read: async <Value>(key: string) =>
    (await chrome.storage.session.get<Record<string, Value | undefined>>(key))[key],
  keep: keepInSession,
  remove: (key) => chrome.storage.session.remove(key),
};

const STORE = 'notes';
let opening: Promise<IDBPDatabase> | undefined;
const database = (): Promise<IDBPDatabase> =>
  (opening ??= openDB('page-notes', 1, { upgrade: (created) => void created.createObjectStore(STORE) }));

/**
 * Session storage is shared with the normal profile, and nothing runs to clear it when the last incognito window
 * closes. Incognito's IndexedDB is in memory, and the browser drops it then.
 */
const inIncognito: PageNotes = {
  read: async <Value>(key: string) => (await (await database()).get(STORE, key)) as Value | undefined,
  keep: async (key, value) => void (await (await database()).put(STORE, value, key)),
  remove: async (key) => (await database()).delete(STORE, key),
};

export const pageNotes = chrome.extension.inIncognitoContext ? inIncognito : inSession;
