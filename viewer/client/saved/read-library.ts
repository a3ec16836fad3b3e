import { openDB, type IDBPDatabase, type StoreKey, type StoreNames, type StoreValue } from 'idb';
import { storedChannel } from '../../../core/messages/stored';
import { mapRequests, requestsIn, type Collection, type Entry } from '../../../core/saved/collection';
import type { SavedRequest } from '../../../core/saved/collection';
import {
  DATABASE_NAME,
  DATABASE_VERSION,
  ONLY,
  type StoredStep,
  type Stores,
} from '../../../core/saved/database';
import { newestFirst, type HistoryEntry } from '../../../core/saved/history';
import { mustLocate, type OutlineEntry, type RequestLink } from '../../../core/saved/outline';
import { callLibrary } from './library-client';
import { sharesDatabase } from '../../platform/compartment';
import { connect } from '../../platform/connect';
import { createLiveValue, whenChanged } from '../../platform/live-value';

export interface Reading {
  objectStore<Name extends StoreNames<Stores>>(
    name: Name,
  ): {
    get(key: StoreKey<Stores, Name>): Promise<StoreValue<Stores, Name> | undefined>;
    getAll(): Promise<StoreValue<Stores, Name>[]>;
  };
}

const background = connect(storedChannel);

/** For a page that has a database of its own, or none. Each read is a transaction by itself. */
const throughBackground = {
  objectStore: (name: StoreNames<Stores>) => ({
    get: (key: StoreKey<Stores, typeof name>) => background.get(name, key),
    getAll: () => background.getAll(name),
  }),
} as Reading;

const HALF_UPDATED =
  "The extension's files are newer than the part of it that is running. Reload it on the browser's page of extensions. Nothing is lost.";

let opening: Promise<IDBPDatabase<Stores>> | undefined;

async function open(): Promise<IDBPDatabase<Stores>> {
  await callLibrary((library) => library.prepare());
  const database = await openDB<Stores>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade: (_database, _stored, _version, transaction) => transaction.abort(),
    blocking() {
      database.close();
      opening = undefined;
    },
    terminated: () => (opening = undefined),
  }).catch((error: unknown) => {
    // Only a service worker of an older build leaves the database behind.
    throw error instanceof DOMException && error.name === 'AbortError' ? new Error(HALF_UPDATED) : error;
  });
  return database;
}

/** One consistent view of all that is stored. For the workbench only: a frame's storage can be blocked. */
export async function beginReading(): Promise<Reading> {
  if (!(await sharesDatabase())) return throughBackground;
  opening ??= open().catch((error: unknown) => {
    opening = undefined;
    throw error;
  });
  const database = await opening;
  return database.transaction([...database.objectStoreNames]);
}

async function outlineIn(reading: Reading): Promise<Collection<RequestLink>[]> {
  return (await reading.objectStore('outline').get(ONLY)) ?? [];
}

export const storedOutline = createLiveValue(
  async () => outlineIn(await beginReading()),
  whenChanged('collections'),
);

export const storedHistory = createLiveValue(
  async () => newestFirst(await (await beginReading()).objectStore('summaries').getAll()),
  whenChanged('history'),
);

export async function readStep(id: string): Promise<StoredStep | undefined> {
  return (await beginReading()).objectStore('steps').get(id);
}

/** Fetches the steps under some entries, and returns what turns their links into whole requests. */
async function readSteps(
  reading: Reading,
  entries: readonly OutlineEntry[],
): Promise<(link: RequestLink) => SavedRequest> {
  const store = reading.objectStore('steps');
  const steps = new Map<string, StoredStep | undefined>();
  const links = entries.flatMap((entry) => requestsIn(entry));
  await Promise.all(links.map(async ({ id }) => steps.set(id, await store.get(id))));
  return ({ id, name }) => {
    const stored = steps.get(id);
    if (!stored) throw new Error(`The saved request "${name}" is missing from the browser's storage.`);
    return { kind: 'request', id, name, ...stored.step };
  };
}

/** A collection, folder or request with all that is under it. */
export async function readEntry(id: string): Promise<Entry> {
  const reading = await beginReading();
  const { entry } = mustLocate(await outlineIn(reading), id);
  return mapRequests(entry, await readSteps(reading, [entry]));
}

export async function readCollections(reading?: Reading): Promise<Collection[]> {
  reading ??= await beginReading();
  const outline = await outlineIn(reading);
  const whole = await readSteps(reading, outline);
  return outline.map((collection) => mapRequests(collection, whole));
}

export async function readHistoryEntry(id: string): Promise<HistoryEntry | undefined> {
  return (await beginReading()).objectStore('history').get(id);
}

/** Oldest first. */
export async function readHistory(reading?: Reading): Promise<HistoryEntry[]> {
  const entries = await (reading ?? (await beginReading())).objectStore('history').getAll();
  return entries.sort((one, other) => one.exchange.startedAt - other.exchange.startedAt);
}
