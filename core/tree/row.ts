import type { Kind, NodeId } from '../json/tag';
import type { RowIndex } from './row-order';
import type { Line } from './visible-rows';

export type Part = 'key' | 'value';

/**
 * The stretches of a row, in which a position counts UTF-16 units of decoded text. Without a key, a string's
 * opening quote is the lead. `Decoded` is the JSON that is unfolded under a string.
 *
 *     "      name   ": "      Bo      ",
 *     Lead   Key    Between   Value   Tail
 */
export const Piece = { Lead: 0, Key: 1, Between: 2, Value: 3, Tail: 4, Decoded: 5 } as const;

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

export interface Member {
  key: RowText;
  value: RowText;
  kind: Kind;
}

/** The first members of a folded object. */
export interface Preview {
  members: Member[];
  hasMore: boolean;
}

export interface Row {
  index: RowIndex;
  /** Only for a folded container: the last row inside. */
  lastIndex?: RowIndex;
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
  preview?: Preview;
  /** The user asked for all of a long key or value. */
  isShownWhole?: boolean;
  /** The text of a cut string that may be a link. */
  wholeUrl?: string;
  /** What a string can be unfolded as. */
  holds?: 'JSON' | 'JWT';
  /** The first rows of that, while it is unfolded. */
  decoded?: RowWindow;
}

export interface RowWindow {
  first: Line;
  rows: Row[];
  /** The nearest containers around the first row, outermost first. */
  ancestors: Row[];
  lineCount: number;
}

/** A row shows this many characters of a key or value, until it is asked for all. */
export const SHOWN_CHARACTERS = 500;
/** More would stall the browser as it wraps the row, so the details show it, by pages. */
export const MOST_SHOWN_BYTES = 64_000;
/** A decoded string's rows are all drawn at once, as part of its row. */
export const MOST_DECODED_ROWS = 300;
/** A breadcrumb shows this many steps of a path. */
export const LAST_CRUMBS = 12;
