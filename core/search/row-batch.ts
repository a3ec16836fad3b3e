import { ByteBuffer } from '../json/byte-buffer';
import { JsonIndex } from '../json/json-index';
import type { NodeId } from '../json/tag';
import { findInRow, textEnd } from './find-matches';
import { MatchList } from './match-list';
import { patternOf, type SearchQuery } from './search-query';

/** A copy of some rows, for a worker that can be ended if a regular expression runs away. */
export interface RowBatch {
  bytes: Uint8Array<ArrayBuffer>;
  offsets: Uint32Array<ArrayBuffer>;
  tags: Uint32Array<ArrayBuffer>;
  query: SearchQuery;
}

export function cutBatch(index: JsonIndex, from: NodeId, to: NodeId, query: SearchQuery): RowBatch {
  const start = index.offsets[from]!;
  return {
    bytes: index.buffer.bytes.slice(start, textEnd(index, to)),
    offsets: index.offsets.slice(from, to).map((offset) => offset - start),
    tags: index.tags.slice(from, to),
    query,
  };
}

/** Gives spots that count from the batch's first row. */
export function searchBatch({ bytes, offsets, tags, query }: RowBatch): Uint32Array<ArrayBuffer> {
  const buffer = new ByteBuffer(bytes.length);
  buffer.append(bytes);
  // Where characters and bytes line up, slices of one string are far cheaper than decoding each value.
  const whole = buffer.text();
  if (whole.length === bytes.length) buffer.text = (start, end) => whole.slice(start, end);
  const rows = { offsets, tags, rowCount: tags.length, recordsEnd: bytes.length };
  const index = Object.assign(new JsonIndex(buffer), rows);
  const pattern = patternOf(query);
  const matches = new MatchList();
  for (let row = 0; row < index.rowCount; row++) findInRow(index, row, pattern, query.scope, matches);
  return matches.view().slice();
}
