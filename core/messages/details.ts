import type { Kind, NodeId } from '../json/tag';
import type { Part } from '../tree/row';
import type { Reading } from '../values/readings';
import type { Channel } from './channel';
import type { DocumentId } from './document';

/** The start of a key or scalar, and how much more there is. */
export interface PagedText {
  firstPage: string;
  pageCount: number;
}

export interface NodeDetails {
  node: NodeId;
  kind: Kind;
  /** Of the value as written. */
  bytes: number;
  childCount: number;
  key?: PagedText;
  /** Missing for a container. */
  value?: PagedText;
  readings: Reading[];
}

export interface DetailCalls {
  describe(node: NodeId): NodeDetails;
  page(node: NodeId, part: Part, page: number): string;
  /** The bytes that a string of base64 or a data URL stands for. */
  decode(node: NodeId): Blob;
  /** Makes a document of the JSON in a string: its text, its decoded bytes, or a token's payload. */
  openInner(node: NodeId, as: 'json' | 'encoded' | 'jwt'): DocumentId;
}
export const detailsChannel: Channel<DetailCalls> = { name: 'details' };
