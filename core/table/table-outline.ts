import type { Kind, NodeId } from '../json/tag';
import type { RowText } from '../tree/row';

/** Heads the labels of a map's rows. */
export const KEY_COLUMN = '(key)';

export interface TableOutline {
  /** Widths are in characters. */
  columns: { name: string; width: number; isNumeric: boolean }[];
  labelWidth: number;
  /** The labels are keys, and not positions. */
  hasKeys: boolean;
  itemCount: number;
  isCut: boolean;
  hasDuplicateKeys: boolean;
}

export interface Cell extends RowText {
  node: NodeId;
  kind: Kind;
  isMatch?: boolean;
  /** Of a URL whose text is cut. */
  wholeUrl?: string;
}
