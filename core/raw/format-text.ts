import { formatBytes } from '../format-quantity';
import { ByteBuffer } from '../json/byte-buffer';
import { LINE_FEED } from '../json/byte-codes';
import type { JsonIndex } from '../json/json-index';
import { MAX_BYTES } from '../json/tag';
import { writeJson } from '../json/write-json';
import type { Work } from '../work';

/** A whole document with other white space. A list of records stays one, and does not become an array. */
export function* formatText(index: JsonIndex, indent: string): Work<ByteBuffer> {
  let size = index.buffer.length;
  if (indent) for (let row = 0; row < index.rowCount; row++) size += 2 + index.depth(row) * indent.length;
  if (size > MAX_BYTES)
    throw new Error(`Indented, this document would have ${formatBytes(size)}; the limit is 1 GiB.`);

  const text = new ByteBuffer(size);
  if (!index.isRecordList) return yield* writeJson(index, 0, indent, text);
  for (const record of index.children(0)) {
    yield* writeJson(index, record, indent, text);
    text.appendByte(LINE_FEED);
    yield record / index.rowCount;
  }
  return text;
}
