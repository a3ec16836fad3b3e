import type { Path } from '../json/path';
import type { Kind, NodeId } from '../json/tag';
import type { SearchProgress, SearchQuery } from '../search/search-query';
import type { Position, Span, Unit } from '../selection/position';
import type { Place } from '../tree/place';
import type { RowWindow } from '../tree/row';
import type { RowIndex } from '../tree/row-order';
import type { FoldAction, Move } from '../tree/tree-model';
import type { Line } from '../tree/visible-rows';
import type { Channel } from './channel';
import type { DocumentId } from './document';

/** A step of a breadcrumb. Long keys are cut; `path` has them whole. */
export interface Crumb {
  node: NodeId;
  step: string | number;
}

export interface Selection {
  node: NodeId;
  kind: Kind;
  row: RowIndex;
  line: Line;
  lineCount: number;
  depth: number;
  /** The last steps of the path, ending in this node. */
  crumbs: Crumb[];
}

/** Where things stand after lines have come or gone. */
export interface Rearranged {
  /** The new line of the row that was at the top. */
  top: Line;
  selection: Selection;
}

/** What is on screen, so that a change can keep it there. */
export interface Viewpoint {
  top: Line;
  selected: NodeId;
}

/** A container's fold, the JSON inside a string, or the cut of a long text. */
export type Toggled = 'fold' | 'decoded' | 'whole';

export interface TreeCalls {
  /** Sets the depth that the tree opens with, before its first rows. */
  configure(openDepth: number | null): void;
  /** Waits for the first rows, if there are none yet. */
  rows(first: Line, count: number): RowWindow;
  /** Opens the folds around a node. */
  select(node: NodeId): Selection;
  move(node: NodeId, move: Move): Selection;
  fold(action: FoldAction, from: Viewpoint): Rearranged;
  /** `nodes` leads through decoded strings to the node to change. */
  toggle(nodes: NodeId[], what: Toggled, from: Viewpoint): Rearranged;
  /** Only a complete document can be sorted. */
  sortKeys(sorted: boolean, from: Viewpoint): Rearranged;
  /** Nothing while a filter is on. */
  place(from: Viewpoint): Place | null;
  restore(place: Place): Rearranged;
  path(node: NodeId): Path;
  /** -1 if there is no such node. */
  find(path: Path): NodeId;
}
export const treeChannel: Channel<TreeCalls> = { name: 'tree' };

export interface SearchCalls {
  /** Replaces the last search; `null` ends it. */
  start(query: SearchQuery | null): void;
  /** Searches on for a moment. */
  advance(): SearchProgress;
  /** How many of the matches so far come before a node, in the order shown. */
  countBefore(node: NodeId): number;
  /** Makes a match the current one, and gives its node, or -1. */
  choose(position: number): NodeId;
  filter(isOn: boolean, from: Viewpoint): Rearranged;
}
export const searchChannel: Channel<SearchCalls> = { name: 'search' };

export interface ValueCalls {
  /** A node as JSON; an empty indent minifies. */
  json(node: NodeId, indent: string): Blob;
  /** A string's decoded text, or any other value as JSON. */
  text(node: NodeId, indent: string): Blob;
  spanText(span: Span, indent: string): Blob;
  spanAt(position: Position, unit: Unit): Span;
  /** The line that lies some lines from a position. */
  lineFrom(position: Position, lines: number): { line: Line; span: Span };
}
export const valueChannel: Channel<ValueCalls> = { name: 'value' };

export interface RepairCalls {
  repair(): DocumentId;
}
export const repairChannel: Channel<RepairCalls> = { name: 'repair' };
