import type { Step } from './collection';
import type { StoredExchange } from './history';

/** A request that is open in the workbench, kept so that a reload loses nothing. */
export interface Draft {
  id: string;
  /** Milliseconds since 1970. Orders the open requests. */
  openedAt: number;
  step: Step;
  /** The saved request that it edits, and the revision that the edits began from. */
  saved?: { id: string; revision: string };
  /** The collection whose variables it uses while it is not saved in one. */
  collectionId?: string;
  /** The folder of that collection whose auth and scripts it uses meanwhile. */
  folderId?: string;
  /** It holds edits that no collection and no history entry has. */
  edited: boolean;
  /** The history entry whose response it shows. */
  historyId?: string;
  /** A response that another page handed over with the request. */
  handedOver?: StoredExchange;
  /** The cookie store of the container tab that has it open. Only that container's pages restore it. */
  container?: string;
}
