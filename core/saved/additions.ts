import * as v from 'valibot';
import { collectionSchema, type Collection } from './collection';
import { storedRecordSchema, type StoredRecord } from './database';
import { environmentSchema, type Environment } from './environment';
import { encodedHistoryEntrySchema, type StoredExchange } from './history';

/** What an import brings. All of it is stored, or none. */
export interface Additions {
  collections?: Collection[];
  environments?: Environment[];
  /** Each adds its variables to the stored environment of its name, if there is just one. */
  joinsEnvironments?: boolean;
  history?: StoredExchange[];
  records?: StoredRecord[];
}

export const encodedAdditionsSchema = v.object({
  collections: v.array(collectionSchema),
  environments: v.array(environmentSchema),
  history: v.array(encodedHistoryEntrySchema),
  records: v.optional(v.array(storedRecordSchema)),
});
export type EncodedAdditions = v.InferOutput<typeof encodedAdditionsSchema>;
