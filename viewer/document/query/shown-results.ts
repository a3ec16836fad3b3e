import type { NodeId } from '../../../core/json/tag';
import type { OpenDocument } from '../state/connection/open-document';
import { withoutQuery, type Substitute, type ViewerState } from '../state/viewer-state';

/** What the Query field knows of a substitute that it made. */
export interface ShownResults {
  query: string;
  /** Leaves the results for the node that this one is a copy of. Missing for values that jq made. */
  showOrigin?: (node: NodeId) => Promise<void>;
}

export const shownResults = new WeakMap<Substitute, ShownResults>();

/** The query that was asked of a document when it was last on screen. */
export const lastQueries = new WeakMap<OpenDocument, string>();

const met = new WeakSet<OpenDocument>();
const lastSources = new WeakMap<ViewerState, OpenDocument>();

/** The query to go on with: the document's own, or that of the response before it from the same place. */
export function queryToResume(viewer: ViewerState): string | undefined {
  const [document, before] = [viewer.source.peek(), viewer.previous.peek() ?? lastSources.get(viewer)];
  lastSources.set(viewer, document);
  const isSamePlace = before && withoutQuery(before.name) === withoutQuery(document.name);
  const isNew = !met.has(document);
  met.add(document);
  return lastQueries.get(isNew && isSamePlace ? before : document);
}

export function resultsIn({ substitute }: ViewerState): ShownResults | undefined {
  return substitute.value && shownResults.get(substitute.value);
}
