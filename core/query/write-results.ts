import { ByteBuffer } from '../json/byte-buffer';
import { CLOSE_BRACKET, COMMA, OPEN_BRACKET } from '../json/byte-codes';
import type { JsonIndex } from '../json/json-index';
import type { NodeId } from '../json/tag';
import { writeJson } from '../json/write-json';
import type { Work } from '../work';
import { Effort } from './regexp/effort';

/** Results can hold each other, so `$..*` can be thousands of times the size of its document. */
export const MOST_RESULT_BYTES = 200e6;

/** The nodes as one JSON array. It ends early once it has passed `mostBytes`; `written` says how many it holds. */
export function* writeResults(
  index: JsonIndex,
  nodes: NodeId[],
  mostBytes = MOST_RESULT_BYTES,
): Work<{ json: ByteBuffer; written: number }> {
  const json = new ByteBuffer();
  const effort = new Effort();
  let written = 0;
  json.appendByte(OPEN_BRACKET);
  for (; written < nodes.length && json.length <= mostBytes; written++) {
    if (effort.isDue()) yield written / nodes.length;
    const start = json.length;
    if (written > 0) json.appendByte(COMMA);
    yield* writeJson(index, nodes[written]!, '', json);
    effort.spend(16);
    effort.spendOnText(json.length - start);
  }
  json.appendByte(CLOSE_BRACKET);
  return { json, written };
}
