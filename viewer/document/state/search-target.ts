import type { SearchProgress, SearchQuery } from '../../../core/search/search-query';
import type { OpenDocument } from './connection/open-document';

/** What the search field searches. The tree is the default; a view may put its own in `viewer.searchTarget`. */
export interface SearchTarget {
  readonly document: OpenDocument;
  /** Replaces the last search; `null` ends it. Rejects with a sentence for a bad pattern. */
  start(query: SearchQuery | null): Promise<void>;
  /** Searches on for a moment, and shows the new marks. */
  advance(): Promise<SearchProgress>;
  /** The place of the first row in view, in the view's own terms. */
  top(): number;
  /** How many of the matches so far lie before such a place. */
  countBefore(place: number): Promise<number>;
  /** Makes a match, counted from 0, the current one and brings it into view. */
  show(position: number): Promise<void>;
  /** Hides all but the matches, where the view can. */
  filter?: (isOn: boolean) => Promise<void>;
}
