import { runToEnd, type Work } from '../work';
import { ByteBuffer } from './byte-buffer';
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
} from './byte-codes';
import type { JsonIndex } from './json-index';
import { ESCAPED, Kind, type ByteOffset, type NodeId } from './tag';

const ROWS_A_STEP = 1 << 14;
const encoder = new TextEncoder();

/**
 * Appends a node as JSON, moving white space only: numbers, escapes and the order of keys stay as written. An
 * empty `indent` minifies. Comments go, containers that were cut off are closed, and bad strings are requoted.
 */
export function* writeJson(
  index: JsonIndex,
  node: NodeId,
  indent: string,
  out = new ByteBuffer(),
): Work<ByteBuffer> {
  const unit = encoder.encode(indent);
  const closers: number[] = [];
  const newLine = (): void => {
    if (unit.length === 0) return;
    out.reserve(1 + closers.length * unit.length);
    out.bytes[out.length++] = LINE_FEED;
    // An indent is all spaces or all tabs.
    for (let left = closers.length * unit.length; left > 0; left--) out.bytes[out.length++] = unit[0]!;
  };
  const close = (): void => {
    const closer = closers.pop()!;
    newLine();
    out.appendByte(closer);
  };

  const end = index.after(node);
  for (let row = node; row < end; row++) {
    if (row % ROWS_A_STEP === ROWS_A_STEP - 1) yield (row - node) / (end - node);
    const kind = index.kind(row);
    if (kind === Kind.Close) {
      close();
      continue;
    }
    if (row > node) {
      if (!index.opens(row - 1)) out.appendByte(COMMA);
      newLine();
      if (index.hasKey(row)) {
        writeString(index, row, index.offsets[row]!, index.keyEnd(row), out);
        out.appendByte(COLON);
        if (unit.length > 0) out.appendByte(SPACE);
      }
    }
    if (kind > Kind.Array) {
      writeScalar(index, row, out);
      continue;
    }
    out.appendByte(kind === Kind.Object ? OPEN_BRACE : OPEN_BRACKET);
    const closer = kind === Kind.Object ? CLOSE_BRACE : CLOSE_BRACKET;
    if (index.opens(row)) closers.push(closer);
    else out.appendByte(closer);
  }
  while (closers.length > 0) close();
  return out;
}

/** `writeJson` for a node that is known to be small. */
export function jsonText(index: JsonIndex, node: NodeId = 0, indent = ''): string {
  return runToEnd(writeJson(index, node, indent, new ByteBuffer(64))).text();
}

export function writeScalar(index: JsonIndex, node: NodeId, out: ByteBuffer): void {
  const start = index.valueStart(node);
  const end = index.valueEnd(node, start);
  const kind = index.kind(node);
  if (kind === Kind.String) writeString(index, node, start, end, out);
  else if (kind === Kind.Invalid) out.appendText(JSON.stringify(index.source(node)));
  else out.appendRange(index.buffer.bytes, start, end);
}

export function writeString(
  index: JsonIndex,
  node: NodeId,
  start: ByteOffset,
  end: ByteOffset,
  out: ByteBuffer,
): void {
  const { buffer } = index;
  const mayBeLoose = index.hasLooseStrings && index.tags[node]! & ESCAPED;
  if (mayBeLoose && (buffer.bytes[start] !== QUOTE || !isJson(buffer.text(start, end))))
    out.appendText(JSON.stringify(index.decode(node, start + 1, end - 1)));
  else out.appendRange(buffer.bytes, start, end);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
