import type { StoreNames } from 'idb';
import type { Stores } from '../saved/database';
import type { Channel } from './channel';

/** Reads the library for a page that cannot open its database. */
export interface StoredCalls {
  get(store: StoreNames<Stores>, key: IDBValidKey): unknown;
  getAll(store: StoreNames<Stores>): unknown[];
}
export const storedChannel: Channel<StoredCalls> = { name: 'stored' };
