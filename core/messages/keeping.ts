import type { SearchQuery } from '../search/search-query';
import type { Channel } from './channel';

/** What the toolbar is set to. */
export interface Controls {
  view: string;
  search: SearchQuery;
  filters: boolean;
  query: string;
}

/** A page's document as it once loaded. */
export interface Load {
  /** Its UTF-8, packed with gzip, in base64. */
  packed: string;
  type: string;
  loadedAt: number;
}

/** A larger document is not kept for comparing. */
export const LARGEST_KEPT_LOAD = 2e6;

/** What a page's viewer keeps for its next load. All is by the URL of the caller's tab, and in memory only. */
export interface KeepingCalls {
  /** Another tab starts afresh. */
  controls(): Controls | null;
  keepControls(controls: Controls): void;
  /** Keeps this load, or with `null` none, and gives the one before. */
  swapLoad(load: Load | null): Load | null;
}
export const keepingChannel: Channel<KeepingCalls> = { name: 'keeping' };
