import type { Kind, NodeId } from '../json/tag';
import type { RowText } from '../tree/row';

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
}
