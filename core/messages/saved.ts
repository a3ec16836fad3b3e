import type { BackupSummary } from '../saved/backup';
import type { BranchSettings, Step } from '../saved/collection';
import type { Draft } from '../saved/draft';
import type { Environment, Variable } from '../saved/environment';
import type { EncodedHistoryEntry } from '../saved/history';
import type { Destination, Place } from '../saved/outline';
import type { Preferences } from '../saved/preferences';
import type { RequestDraft } from '../http/request';
import type { Channel } from './channel';

/** Bodies and whole collections can outgrow a message, so the service worker fetches them from the caller. */
export type BlobUrl = string;

export interface StepSave {
  id: string;
  step: Step;
  revision: string;
  /** The revision that the edits began from. Without it, whatever is stored is overwritten. */
  replaces?: string;
}

/** Each write is one transaction, and making it twice does no harm: the caller chooses the ids. */
export interface LibraryCalls {
  /** Creates or upgrades the database, so that the caller can read it. */
  prepare(): void;

  environments(): { environments: Environment[]; preferences: Preferences };
  setPreferences(changes: Partial<Preferences>): void;
  renameEnvironment(id: string, name: string): void;
  deleteEnvironment(id: string): void;
  /** Stores an edit to an environment's or a collection's variables, beside those that other tabs made. */
  saveVariables(ownerId: string, base: Variable[], edited: Variable[]): void;

  destinations(): Destination[];
  /** `entry` holds a collection, folder or request as JSON. Its requests get `revision`. */
  insert(entry: BlobUrl, place: Place, revision: string): void;
  rename(id: string, name: string): void;
  /** Changes only the given settings of a collection or folder. */
  saveSettings(id: string, changes: BranchSettings): void;
  allowScripts(collectionId: string, allowed: boolean): void;
  move(id: string, place: Place): void;
  remove(id: string): void;
  saveStep(save: StepSave): 'saved' | 'changed' | 'deleted';

  record(entry: EncodedHistoryEntry): void;
  deleteHistory(id: string): void;
  clearHistory(): void;

  saveDraft(draft: Omit<Draft, 'handedOver'>): void;
  deleteDraft(id: string): void;
  openInWorkbench(request: RequestDraft, response?: EncodedHistoryEntry): void;

  /** `additions` holds `EncodedAdditions` as JSON. */
  add(additions: BlobUrl): void;
  inspectBackup(file: BlobUrl): BackupSummary;
  restoreBackup(file: BlobUrl): void;
}

/** Says what has changed. Pages read it again. */
export type LibraryEvent = 'history' | 'collections' | 'environments';

export const libraryChannel: Channel<LibraryCalls, LibraryEvent> = { name: 'library' };
