import type { ChangeKind } from '../diff/describe-changes';
import type { IndexCopy } from '../json/index-copy';
import type { NodeId } from '../json/tag';
import type { SearchProgress, SearchQuery } from '../search/search-query';
import type { RowText } from '../tree/row';
import type { Channel } from './channel';
import type { Moved } from './moved';

export interface DiffSummary {
  counts: Record<ChangeKind, number>;
  /** What the comparison left out. */
  notes: string[];
}

/** Its text is the path, the old value and the new one, parted by tabs. */
export interface ChangeRow extends RowText {
  kind: ChangeKind;
}

/** A document on its way to the worker of another, which need not read it again. */
export interface DocumentCopy extends Moved {
  index: IndexCopy;
  notices: string[];
}

/** All but the first three are about the last comparison. */
export interface DiffCalls {
  /** This document as UTF-8 with its type, to be kept. */
  text(): Blob;
  /** Not for a sandboxed page, whose link carries no buffers. It has no earlier response. */
  copy(): DocumentCopy;
  /** Waits until this document is whole. */
  compare(before: Blob | DocumentCopy): DiffSummary;
  rows(first: number, count: number): { first: number; rows: ChangeRow[]; lineCount: number };
  /** For what was removed, the node that held it. */
  nodeOf(change: number): NodeId;
  patch(): Blob;
  /** Replaces the last search; `null` ends it. */
  search(query: SearchQuery | null): void;
  advance(): SearchProgress;
  /** How many of the matches so far come before a change. */
  countBefore(change: number): number;
  /** Makes a match the current one, and gives its change. */
  choose(position: number): number;
}
export const diffChannel: Channel<DiffCalls> = { name: 'diff' };
