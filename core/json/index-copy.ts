import type { Work } from '../work';
import { ByteBuffer } from './byte-buffer';
import { JsonIndex } from './json-index';

const ITEMS_A_STEP = 1 << 20;

type Flags = Pick<JsonIndex, 'rowCount' | 'isRecordList' | 'hasLooseStrings' | 'recordsEnd'>;

/** An index with its text, as plain data whose arrays can be moved to another worker. */
export interface IndexCopy {
  flags: Flags;
  bytes: Uint8Array<ArrayBuffer>;
  length: number;
  offsets: Uint32Array<ArrayBuffer>;
  tags: Uint32Array<ArrayBuffer>;
}

function* copyStart<Items extends Uint8Array | Uint32Array>(
  from: Items,
  to: Items,
  count: number,
): Work<Items> {
  for (let at = 0; at < count; at += ITEMS_A_STEP) {
    to.set(from.subarray(at, Math.min(count, at + ITEMS_A_STEP)), at);
    yield;
  }
  return to;
}

/** Of a document that has ended. */
export function* copyIndex(index: JsonIndex): Work<IndexCopy> {
  const { buffer, rowCount, isRecordList, hasLooseStrings, recordsEnd } = index;
  const { length } = buffer;
  return {
    flags: { rowCount, isRecordList, hasLooseStrings, recordsEnd },
    bytes: yield* copyStart(buffer.bytes, new ByteBuffer(length).bytes, length),
    length,
    offsets: yield* copyStart(index.offsets, new Uint32Array(rowCount), rowCount),
    tags: yield* copyStart(index.tags, new Uint32Array(rowCount), rowCount),
  };
}

export function indexFrom({ flags, bytes, length, offsets, tags }: IndexCopy): JsonIndex {
  const buffer = Object.assign(new ByteBuffer(0), { bytes, words: new DataView(bytes.buffer), length });
  return Object.assign(new JsonIndex(buffer), flags, { offsets, tags });
}
