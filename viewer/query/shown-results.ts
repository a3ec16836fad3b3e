import type { NodeId } from '../../core/json/tag';
import type { Substitute, ViewerState } from '../shell/viewer-state';

/** What the Query field knows of a substitute that it made. */
export interface ShownResults {
  query: string;
  /** Leaves the results for the node that this one is a copy of. Missing for values that jq made. */
  showOrigin?: (node: NodeId) => Promise<void>;
}

export const shownResults = new WeakMap<Substitute, ShownResults>();

export function resultsIn({ substitute }: ViewerState): ShownResults | undefined {
  return substitute.value && shownResults.get(substitute.value);
}
