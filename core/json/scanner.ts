import {
  APOSTROPHE,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  FALS_WORD,
  MINUS,
  NULL_WORD,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SLASH,
  SPACE,
  TRUE_WORD,
} from './byte-codes';
import { grow } from './grow';
import type { JsonIndex } from './json-index';
import { installedKernel, type Kernel } from './kernel';
import { DEPTH_SHIFT, FAR, HAS_KEY, Kind, KIND_MASK, MAX_DEPTH, opens, SPAN_SHIFT } from './tag';
import type { ByteOffset, NodeId } from './tag';
import { FAILED, TokenReader } from './token-reader';
import { isDigit, plainTextEnd } from './tokens';

const NO_HORIZON = 2 ** 31 - 1;
const FIRST_CAPACITY = 1 << 8;
const SAMPLE_ROWS = 1 << 14;
const MOST_EXPECTED_ROWS = 1 << 27;
const BELOW_SPAN = (1 << SPAN_SHIFT) - 1;

/** `waiting` means that the bytes ran out. For `fault`, see `tokens.failure`. */
export type ScanOutcome = 'complete' | 'waiting' | 'fault';

/**
 * Reads one value into the index, without recursion. When the bytes run out inside a row, it starts that row
 * again on the next call, so any chunking gives the same index.
 */
export class Scanner {
  readonly tokens: TokenReader;
  /** Where the next row, or the comma before it, starts. */
  at: ByteOffset = 0;
  /** Rows written. The reader decides when the index shows them. */
  rows = 0;
  private depth = 0;
  private baseDepth = 0;
  private expectsComma = false;
  /** The containers that are open, by depth. */
  private readonly open: NodeId[] = [0];

  constructor(private readonly index: JsonIndex) {
    this.tokens = new TokenReader(index.buffer);
  }

  begin(at: ByteOffset, depth: number): void {
    this.at = at;
    this.depth = this.baseDepth = depth;
    this.expectsComma = false;
  }

  addRow(offset: ByteOffset, tag: number): void {
    if (this.rows === this.index.tags.length) this.makeRoom(this.rows);
    this.index.offsets[this.rows] = offset;
    this.index.tags[this.rows++] = tag;
  }

  /** The kernel, where there is one, takes the plain rows; the index is the same without it. */
  scan(): ScanOutcome {
    const kernel = installedKernel();
    if (!kernel) return this.scanRows(NO_HORIZON);
    for (;;) {
      if (this.scanPlainRows(kernel) && this.depth === this.baseDepth) return 'complete';
      const { at } = this;
      const outcome = this.scanRows(at);
      if (outcome !== 'waiting' || this.at === at) return outcome;
    }
  }

  /** False if the next row is not plain. */
  private scanPlainRows(kernel: Kernel): boolean {
    const { index, open, depth, rows } = this;
    const closer = depth > this.baseDepth ? closerOf(index.tags[open[depth - 1]!]!) : -1;
    const room = MAX_DEPTH - (depth - this.baseDepth);
    const count = kernel.readRows(index.buffer, this.at, depth, room, closer, this.expectsComma);
    if (count === 0) return false;
    if (rows + count > index.tags.length) this.makeRoom(rows, count);
    kernel.copyRows(index, rows, count);
    for (let height = 0; height < kernel.openCount; height++)
      open[this.depth++] = rows + kernel.openerAt(height);
    this.at = kernel.stop;
    this.rows += count;
    this.expectsComma = !opens(index.tags[this.rows - 1]!);
    return true;
  }

  /**
   * Reads no row that starts past `horizon`. One function with its state in locals, because calls and field
   * writes would halve its speed.
   */
  private scanRows(horizon: ByteOffset): ScanOutcome {
    const { index, tokens, open, baseDepth } = this;
    const { bytes, words } = index.buffer;
    let { offsets, tags } = index;
    let { at, rows, depth, expectsComma } = this;
    let closer = depth > baseDepth ? closerOf(tags[open[depth - 1]!]!) : -1;
    let resumeAt: ByteOffset;
    let outcome: ScanOutcome = 'fault';

    for (;;) {
      resumeAt = at;
      if (at > horizon) {
        outcome = 'waiting';
        break;
      }
      if (rows === tags.length) ({ offsets, tags } = this.makeRoom(rows));
      let byte = bytes[at]!;
      if (byte <= SPACE || byte === SLASH) byte = bytes[(at = tokens.blank(at))]!;

      if (expectsComma && byte !== closer) {
        if (byte !== COMMA) {
          tokens.fail(closer === CLOSE_BRACE ? 'comma-or-brace' : 'comma-or-bracket', at);
          break;
        }
        const comma = at;
        byte = bytes[++at]!;
        if (byte <= SPACE || byte === SLASH) byte = bytes[(at = tokens.blank(at))]!;
        if (byte === closer) tokens.note('trailing-comma', comma);
      }

      const rowStart = at;
      let tag = depth << DEPTH_SHIFT;
      if (byte === closer) {
        const opener = open[--depth]!;
        const span = Math.min(rows - opener, FAR) << SPAN_SHIFT;
        tags[opener] = (tags[opener]! & BELOW_SPAN) | span;
        tag = Kind.Close | (depth << DEPTH_SHIFT) | span;
        closer = depth > baseDepth ? closerOf(tags[open[depth - 1]!]!) : -1;
        at++;
      } else {
        if (closer === CLOSE_BRACE) {
          const end = byte === QUOTE ? plainTextEnd(words, at + 1) : at;
          if (bytes[end] === QUOTE) at = end + 1;
          else {
            at = byte === QUOTE || byte === APOSTROPHE ? tokens.string(at, end) : tokens.fail('key', at);
            if (at === FAILED) break;
            tag |= tokens.stringFlags;
          }
          if (bytes[at] !== COLON && bytes[(at = tokens.blank(at))] !== COLON) {
            tokens.fail('colon', at);
            break;
          }
          byte = bytes[++at]!;
          if (byte <= SPACE || byte === SLASH) byte = bytes[(at = tokens.blank(at))]!;
          tag |= HAS_KEY;
        }

        if (byte === QUOTE) {
          const end = plainTextEnd(words, at + 1);
          tag |= Kind.String;
          if (bytes[end] === QUOTE) at = end + 1;
          else {
            at = tokens.string(at, end);
            tag |= tokens.stringFlags;
          }
        } else if (isDigit(byte) || byte === MINUS) {
          tag |= Kind.Number;
          at = tokens.number(at);
        } else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
          if (depth - baseDepth >= MAX_DEPTH) {
            tokens.fail('too-deep', at);
            break;
          }
          if (byte === OPEN_BRACKET) tag |= Kind.Array;
          const bracket = at;
          let next = bytes[++at]!;
          if (next <= SPACE || next === SLASH) next = bytes[(at = tokens.blank(at))]!;
          if (next === closerOf(tag)) at++;
          else if (next <= SLASH && tokens.mayGoOn(at)) at = tokens.fail('value', index.buffer.length);
          else {
            offsets[rows] = rowStart;
            tags[rows] = tag | (FAR << SPAN_SHIFT);
            open[depth++] = rows++;
            closer = closerOf(tag);
            expectsComma = false;
            at = bracket + 1;
            continue;
          }
        } else if (byte === APOSTROPHE) {
          at = tokens.string(at, at);
          tag |= Kind.String | tokens.stringFlags;
        } else {
          const word = words.getInt32(at, true);
          if (word === TRUE_WORD || word === NULL_WORD) at = tokens.wordOf(at, 4);
          else if (word === FALS_WORD && bytes[at + 4] === 0x65) at = tokens.wordOf(at, 5);
          else at = tokens.nonFinite(at);
          tag |=
            word === NULL_WORD
              ? Kind.Null
              : word === TRUE_WORD || word === FALS_WORD
                ? Kind.Boolean
                : Kind.Number;
        }
        if (at === FAILED) break;
      }

      offsets[rows] = rowStart;
      tags[rows++] = tag;
      expectsComma = true;
      if (depth === baseDepth) {
        resumeAt = at;
        outcome = 'complete';
        break;
      }
    }

    this.at = resumeAt;
    this.rows = rows;
    this.depth = depth;
    this.expectsComma = expectsComma;
    return tokens.mayGoOn(tokens.failure.offset) && outcome === 'fault' ? 'waiting' : outcome;
  }

  private makeRoom(used: number, extra = 1): JsonIndex {
    const { index } = this;
    // The buffer is as long as the document is expected to be, so the rows so far tell how many will come.
    const expected = used < SAMPLE_ROWS ? 0 : (used * index.buffer.bytes.length) / index.offsets[used - 1]!;
    const generous = Math.min(Math.ceil(1.5 * expected), MOST_EXPECTED_ROWS);
    const capacity = Math.max(FIRST_CAPACITY, 2 * (used + extra), generous);
    index.offsets = grow(index.offsets, used, new Uint32Array(capacity));
    index.tags = grow(index.tags, used, new Uint32Array(capacity));
    return index;
  }
}

function closerOf(tag: number): number {
  return (tag & KIND_MASK) === Kind.Object ? CLOSE_BRACE : CLOSE_BRACKET;
}
