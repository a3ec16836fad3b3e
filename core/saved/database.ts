import type { DBSchema } from 'idb';
import * as v from 'valibot';
import type { Step } from './collection';
import type { Draft } from './draft';
import type { Environment } from './environment';
import type { HistoryEntry, HistorySummary } from './history';
import type { Outline } from './outline';
import type { Preferences } from './preferences';

export const DATABASE_NAME = 'verbatim-json';
export const DATABASE_VERSION = 2;

/** The key in a store that holds a single value. */
export const ONLY = 'only';

export interface StoredStep {
  id: string;
  /** Changes with every save, which shows a tab that another has saved since it read. */
  revision: string;
  step: Step;
}

/** A value that another feature keeps here, with the version of that feature's own format. */
export const storedRecordSchema = v.object({
  kind: v.string(),
  id: v.string(),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  value: v.unknown(),
});
export type StoredRecord = v.InferOutput<typeof storedRecordSchema>;

/** Only the service worker writes. The workbench reads directly, so that no body travels in a message. */
export interface Stores extends DBSchema {
  outline: { key: typeof ONLY; value: Outline };
  /** One for each request in the outline. */
  steps: { key: string; value: StoredStep };
  environments: { key: string; value: Environment };
  history: { key: string; value: HistoryEntry };
  /** One for each history entry. */
  summaries: { key: string; value: HistorySummary };
  drafts: { key: string; value: Draft };
  preferences: { key: typeof ONLY; value: Preferences };
  records: { key: [kind: string, id: string]; value: StoredRecord; indexes: { kind: string } };
}
