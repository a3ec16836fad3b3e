import type { Path } from '../json/path';
import type { NodeId } from '../json/tag';
import type { Completion } from '../query/complete-keys';
import type { RecordMode } from '../query/jq/filter-run';
import type { Channel } from './channel';
import type { DocumentId } from './document';

export interface QueryResults {
  type: 'results';
  count: number;
  /** The results are nodes of the document, so `origin` can lead back to them. */
  hasOrigins: boolean;
  remark?: string;
  /** How jq got the document, if that is a list of records. */
  records?: RecordMode;
}

export interface QueryFailure {
  type: 'failure';
  reason: string;
  /** Where in the query's text. */
  offset?: number;
  /** jq could do it on a smaller node. */
  isTooLarge?: boolean;
}

export interface QueryCalls {
  /** JSONPath if it starts with `$`; else jq, whose input is `jqInput`. Waits for the whole document. */
  run(query: string, jqInput: NodeId, records?: RecordMode): QueryResults | QueryFailure;
  /** Asked after `run`: answers once that has results to open while it goes on, or with null at its end. */
  firstResults(): QueryResults | null;
  /** Makes a document of the last run's results. It is apart from `run`, whose cancelled answer would strand one. */
  open(): DocumentId;
  /** On a document of results: the node that this one is a copy of, or -1. */
  origin(node: NodeId): NodeId;
  /** As much of a path as the whole document has: its last node, and how many steps led there. */
  locate(path: Path): { node: NodeId; steps: number };
  complete(beforeCaret: string, jqInput: NodeId): Completion[];
}
export const queryChannel: Channel<QueryCalls> = { name: 'query' };

export const MOST_RECENT_QUERIES = 20;

/** Newest first. */
export interface RecentQueryCalls {
  list(): string[];
  add(query: string): void;
  clear(): void;
}
export const recentQueryChannel: Channel<RecentQueryCalls> = { name: 'recent-queries' };
