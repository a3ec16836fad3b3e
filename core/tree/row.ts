import type { Kind, NodeId } from '../json/tag';
import type { Line } from './visible-rows';

export type Part = 'key' | 'value';

/** A match, in UTF-16 units of decoded text. */
export interface Mark {
  start: number;
  end: number;
  isCurrent: boolean;
}

/** As much of a key or value as a row shows, decoded. */
export interface RowText {
  text: string;
  /** The text starts further in, to show a match. */
  isCutAtStart?: boolean;
  /** How far in. */
  from?: number;
  /** The length of the whole in bytes, if the row shows only part. */
  fullBytes?: number;
  marks?: Mark[];
}

/** Gives the part of a key or value to show, with its matches, if it has any. */
export type TextMarker = (node: NodeId, part: Part, longest: number) => RowText | undefined;

export interface Row {
  /** For a closing bracket, its own place in the index; `owner` is the container. */
  node: NodeId;
  owner: NodeId;
  kind: Kind;
  depth: number;
  key?: RowText;
  /** For a container, its opening bracket or both; for a closing row, the bracket. */
  value: RowText;
  /** Only for a container that has children. */
  isFolded?: boolean;
  /** Only for a folded container. */
  childCount?: number;
  /** Counted from 0. */
  position: number;
  siblingCount: number;
  hasComma: boolean;
  /** Another member of the same object has this key. */
  isDuplicate?: boolean;
}

export interface RowWindow {
  first: Line;
  rows: Row[];
  /** The nearest containers around the first row, outermost first. */
  ancestors: Row[];
  lineCount: number;
}

/** A row shows no more characters of a key or value than this. */
export const SHOWN_CHARACTERS = 500;
