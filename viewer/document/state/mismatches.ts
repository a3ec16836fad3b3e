import { signal } from '@preact/signals';
import type { NodeId } from '../../../core/json/tag';
import type { RowMismatch } from '../../../core/schema/check-response';
import type { OpenDocument } from './connection/open-document';

export interface Mismatches {
  document: OpenDocument;
  /** It may be more than there are in `rows`. */
  count: number;
  rows: Map<NodeId, RowMismatch>;
}

/** The rows of the response on screen that its schema does not allow. */
export const mismatches = signal<Mismatches>();

export const mismatchesOf = (document: OpenDocument): Mismatches | undefined =>
  mismatches.value?.document === document ? mismatches.value : undefined;
