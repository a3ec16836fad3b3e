import type { ByteBuffer } from './byte-buffer';
import {
  BACKSLASH,
  CARRIAGE_RETURN,
  COMMA,
  DOT,
  LINE_FEED,
  LOWER_CASE_BIT,
  LOWER_E,
  LOWER_U,
  MINUS,
  PLUS,
  QUOTE,
  SLASH,
  SPACE,
  STAR,
  ZERO,
} from './byte-codes';
import { ESCAPED, UNICODE_ESCAPED, type ByteOffset } from './tag';
import { commentEnd, isDigit, isWordByte, plainTextEnd, skipSpace, wordEnd } from './tokens';

/** What was expected, or what is wrong. */
export type FailureCode =
  | 'value'
  | 'key'
  | 'colon'
  | 'comma-or-brace'
  | 'comma-or-bracket'
  | 'number'
  | 'open-string'
  | 'single-quotes'
  | 'control-character'
  | 'escape'
  | 'too-deep'
  | 'text-before'
  | 'text-after';

export interface Failure {
  code: FailureCode;
  offset: ByteOffset;
}

/** Not strict JSON, but common and of one meaning. */
export type Extension = 'comment' | 'trailing-comma' | 'non-finite';

/** Returned in place of an offset. */
export const FAILED = -1;

const FOUR_SPACES = 0x20202020;
const NON_FINITE = /^(NaN|-?Infinity)$/;
const LONGEST_WORD = '-Infinity'.length;
const byteSet = (characters: string): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, byte) => Number(characters.includes(String.fromCharCode(byte))));
const SHORT_ESCAPES = byteSet('"\\/bfnrt');
const HEX = byteSet('0123456789abcdefABCDEF');

/** Checks single tokens for the scanner. Each method returns the offset after its token, or `FAILED`. */
export class TokenReader {
  /** No more bytes will come. */
  ended = false;
  /** In a list of records a fault in a string ends the record. Elsewhere it is noted, and reading goes on. */
  strictStrings = false;
  readonly failure: Failure = { code: 'value', offset: 0 };
  firstLooseString: Failure | undefined;
  readonly extensions = new Map<Extension, ByteOffset>();
  /** The tag bits for the string that was read last. */
  stringFlags = 0;
  /** No block comment from here on ends. Looking again for each bad line would take quadratic time. */
  private endlessCommentsFrom = Infinity;

  constructor(private readonly buffer: ByteBuffer) {}

  fail(code: FailureCode, offset: ByteOffset): typeof FAILED {
    this.failure.code = code;
    this.failure.offset = Math.min(offset, this.buffer.length);
    return FAILED;
  }

  note(extension: Extension, offset: ByteOffset): void {
    if (!this.extensions.has(extension)) this.extensions.set(extension, offset);
  }

  /** True if what is at this offset depends on bytes that are still to come. A slash may start a comment. */
  mayGoOn(offset: ByteOffset): boolean {
    const { bytes, length } = this.buffer;
    return !this.ended && (offset >= length || (offset === length - 1 && bytes[offset] === SLASH));
  }

  /** Skips white space and comments. Never fails. */
  blank(start: ByteOffset): ByteOffset {
    const { bytes, words, length } = this.buffer;
    for (let at = start; ;) {
      if (bytes[at] === LINE_FEED) for (at++; words.getInt32(at) === FOUR_SPACES;) at += 4;
      at = skipSpace(bytes, at);
      if (bytes[at] !== SLASH) return at;
      if (at >= this.endlessCommentsFrom && bytes[at + 1] === STAR) return at;
      const end = commentEnd(this.buffer, at);
      if (end > length) return this.ended ? (this.endlessCommentsFrom = at) : length;
      if (end === at) return at;
      this.note('comment', at);
      at = end;
    }
  }

  /** Reads a string that is not plain. Nothing before `plainEnd` needs a look. */
  string(start: ByteOffset, plainEnd: ByteOffset): ByteOffset {
    const { bytes, words, length } = this.buffer;
    const quote = bytes[start]!;
    let loose: Failure | undefined = quote === QUOTE ? undefined : { code: 'single-quotes', offset: start };
    let flags = ESCAPED;
    let at = Math.max(plainEnd, start + 1);
    for (; ; at++) {
      if (quote === QUOTE) at = plainTextEnd(words, at);
      const byte = bytes[at]!;
      if (at >= length || byte === quote || (loose && this.strictStrings)) break;
      if (byte < SPACE) loose ??= { code: 'control-character', offset: at };
      if (byte !== BACKSLASH) continue;
      const letter = bytes[++at]!;
      if (letter === LOWER_U) flags |= UNICODE_ESCAPED;
      if (!(letter === LOWER_U ? this.isHex(at + 1) : SHORT_ESCAPES[letter]))
        loose ??= { code: 'escape', offset: at - 1 };
    }
    // An escape that the end of a chunk cuts in two is not bad yet.
    const waits = !this.ended && at >= length && (!loose || !this.strictStrings || loose.code === 'escape');
    if (waits) return this.fail('open-string', length);
    const breaksLine =
      loose && (bytes[loose.offset] === LINE_FEED || bytes[loose.offset] === CARRIAGE_RETURN);
    if (loose && (this.strictStrings || (at >= length && breaksLine)))
      return this.fail(loose.code, loose.offset);
    if (at >= length) return this.fail('open-string', length);
    // A line break in a string that no comma, colon or bracket follows is a missing quote.
    if (loose && breaksLine && !this.endsToken(at + 1))
      return this.fail(loose.code, this.mayGoOn(skipSpace(bytes, at + 1)) ? length : loose.offset);
    this.firstLooseString ??= loose;
    this.stringFlags = flags;
    return at + 1;
  }

  number(start: ByteOffset): ByteOffset {
    const { bytes } = this.buffer;
    let at = bytes[start] === MINUS ? start + 1 : start;
    let byte = bytes[at]!;
    if (!isDigit(byte)) return this.nonFinite(start);
    if (byte === ZERO) byte = bytes[++at]!;
    else while (isDigit(byte)) byte = bytes[++at]!;
    if (byte === DOT) {
      if (!isDigit((byte = bytes[++at]!))) return this.fail('number', at);
      while (isDigit(byte)) byte = bytes[++at]!;
    }
    if ((byte | LOWER_CASE_BIT) === LOWER_E) {
      byte = bytes[++at]!;
      if (byte === PLUS || byte === MINUS) byte = bytes[++at]!;
      if (!isDigit(byte)) return this.fail('number', at);
      while (isDigit(byte)) byte = bytes[++at]!;
    }
    if (byte === COMMA) return at;
    return isWordByte(byte) || (byte === 0 && this.mayGoOn(at)) ? this.fail('number', at) : at;
  }

  /** Ends `true`, `false` or `null`. */
  wordOf(start: ByteOffset, wordLength: number): ByteOffset {
    const end = start + wordLength;
    const next = this.buffer.bytes[end]!;
    return isWordByte(next) || (next === 0 && this.mayGoOn(end)) ? this.nonFinite(start) : end;
  }

  /** Reads `NaN` or `Infinity`, and fails on any other word. */
  nonFinite(start: ByteOffset): ByteOffset {
    const end = wordEnd(this.buffer.bytes, start);
    const isShort = end - start <= LONGEST_WORD;
    if (isShort && end >= this.buffer.length && !this.ended) return this.fail('value', end);
    if (!isShort || !NON_FINITE.test(this.buffer.text(start, end))) return this.fail('value', start);
    this.note('non-finite', start);
    return end;
  }

  private isHex(at: ByteOffset): boolean {
    const { bytes } = this.buffer;
    return (HEX[bytes[at]!]! & HEX[bytes[at + 1]!]! & HEX[bytes[at + 2]!]! & HEX[bytes[at + 3]!]!) === 1;
  }

  private endsToken(start: ByteOffset): boolean {
    const at = skipSpace(this.buffer.bytes, start);
    return at >= this.buffer.length ? this.ended : ',:]}'.includes(this.buffer.text(at, at + 1));
  }
}
