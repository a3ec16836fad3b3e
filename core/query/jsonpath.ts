import type { JsonIndex } from '../json/json-index';
import type { NodeId } from '../json/tag';
import { runToEnd } from '../work';
import { Evaluation } from './evaluation';
import { parseJsonPath } from './parse-jsonpath';

/** The nodes that a JSONPath selects, in one go. Throws a `QueryError` for a bad path. */
export function selectNodes(index: JsonIndex, path: string): NodeId[] {
  return runToEnd(new Evaluation(index).select(parseJsonPath(path)));
}
