import { ByteBuffer } from '../../json/byte-buffer';
import { CLOSE_BRACKET, COMMA, LINE_FEED, OPEN_BRACKET } from '../../json/byte-codes';
import type { JsonIndex } from '../../json/json-index';
import { Kind, type NodeId } from '../../json/tag';
import { writeJson, writeString } from '../../json/write-json';
import type { Work } from '../../work';

/** What jq is given of a node. Items and keys come in batches, an array a line; records come one a line. */
export interface JqInput {
  node: NodeId;
  part: 'whole' | 'items' | 'keys' | 'records' | 'nothing';
  /** As in `.[from:to]`. */
  from?: number;
  to?: number;
}

/** jq's values for one batch stay in the processor's cache. */
const BATCH_BYTES = 1 << 15;
const PIECE_BYTES = 1 << 20;
const STEP = 1 << 10;

/** jq keeps a repeated key in its first place, with its last value. */
function* membersOf(index: JsonIndex, node: NodeId): Work<Iterable<NodeId>> {
  const members = new Map<string, NodeId>();
  for (const member of index.children(node))
    if (members.set(index.key(member), member).size % STEP === 0) yield;
  return members.values();
}

function* itemsOf(index: JsonIndex, { node, from, to }: JqInput): Generator<NodeId> {
  if (from === undefined && to === undefined) return yield* index.children(node);
  const count = index.childCount(node);
  const [start, end] = [from ?? 0, to ?? count].map((at) => (at < 0 ? Math.max(0, at + count) : at));
  let item = index.childAt(node, start!);
  for (let at = start!; at < end! && item >= 0; at++, item = index.nextSibling(item)) yield item;
}

/** The text for jq, in pieces. Where the document `isStrict` JSON, values are copied as they stand. */
export function* writeInput(
  index: JsonIndex,
  input: JqInput,
  isStrict: boolean,
  batchBytes = BATCH_BYTES,
): Work<Uint8Array<ArrayBuffer>[]> {
  const { node, part } = input;
  if (part === 'nothing') return [];
  if (part === 'whole') return [(yield* writeJson(index, node, '')).view()];

  const isBatched = part !== 'records';
  const bytes = index.valueEnd(node) - index.valueStart(node);
  const createPiece = (): ByteBuffer => new ByteBuffer(Math.min(bytes, PIECE_BYTES) + 2 * batchBytes);
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let out = createPiece();
  let lineStart = 0;
  const endLine = (): void => {
    if (isBatched) out.appendByte(CLOSE_BRACKET);
    out.appendByte(LINE_FEED);
    lineStart = out.length;
  };

  const items = index.kind(node) === Kind.Object ? yield* membersOf(index, node) : itemsOf(index, input);
  for (const item of items) {
    if (isBatched) out.appendByte(out.length === lineStart ? OPEN_BRACKET : COMMA);
    if (part === 'keys') writeString(index, item, index.offsets[item]!, index.keyEnd(item), out);
    else if (isStrict) out.appendRange(index.buffer.bytes, index.valueStart(item), index.valueEnd(item));
    else yield* writeJson(index, item, '', out);
    if (isBatched && out.length - lineStart < batchBytes) continue;
    endLine();
    if (out.length < PIECE_BYTES) continue;
    pieces.push(out.view());
    [out, lineStart] = [createPiece(), 0];
    yield;
  }
  if (out.length > lineStart) endLine();
  return [...pieces, out.view()];
}
