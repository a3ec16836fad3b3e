// Reads rows of strict JSON, and stops before any other row: the scanner alone knows dialects and faults.
import {
  BACKSLASH,
  CARRIAGE_RETURN,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DOT,
  FALS_WORD,
  LINE_FEED,
  LOWER_CASE_BIT,
  LOWER_E,
  LOWER_U,
  MINUS,
  NULL_WORD,
  OPEN_BRACE,
  OPEN_BRACKET,
  PLUS,
  QUOTE,
  SLASH,
  SPACE,
  TAB,
  TRUE_WORD,
  ZERO,
} from '../byte-codes';
import {
  ARRAY,
  BOOLEAN,
  CLOSE,
  DEPTH_SHIFT,
  ESCAPED,
  FAR,
  HAS_KEY,
  KIND_MASK,
  NULL,
  NUMBER,
  OBJECT,
  SPAN_SHIFT,
  STRING,
  UNICODE_ESCAPED,
} from '../tag-bits';
import { DIGIT_ENDS, MOST_ROWS, OFFSETS, OPEN, STOP, TAGS, TEXT_ENDS, WINDOW } from '../kernel-layout';

/** In place of an offset. It points at a zero, which no row accepts. */
const UNKNOWN = WINDOW;
const NO_CLOSER = -1;

/** The tag bits for the escapes met since the row began. */
let escapeFlags = 0;

function byteAt(at: i32): i32 {
  return load<u8>(at);
}

function isSpace(byte: i32): bool {
  return byte === SPACE || byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === TAB;
}

function isHex(byte: i32): bool {
  return u32(byte - ZERO) < 10 || u32((byte | LOWER_CASE_BIT) - 0x61) < 6;
}

function isShortEscape(letter: i32): bool {
  if (letter === QUOTE || letter === BACKSLASH || letter === SLASH) return true;
  // b, f, n, r and t.
  return letter === 0x62 || letter === 0x66 || letter === 0x6e || letter === 0x72 || letter === 0x74;
}

function equalTo(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(i8(byte)));
}

function skipSpace(start: i32): i32 {
  let at = start;
  while (byteAt(at) <= SPACE && isSpace(byteAt(at)))
    at += 1 + ctz(~i8x16.bitmask(equalTo(v128.load(at + 1), SPACE)));
  return at;
}

/**
 * Marks, one bit a byte, what ends plain text and what ends digits. Finding the next mark then takes a third of the
 * time that a vector comparison would, and each token has to wait for the end of the one before.
 */
export function markWindow(length: i32): void {
  for (let at = 0; at <= length; at += 16) {
    const bytes = v128.load(at);
    const controls = i8x16.le_u(bytes, i8x16.splat(i8(SPACE - 1)));
    const textEnds = v128.or(controls, v128.or(equalTo(bytes, QUOTE), equalTo(bytes, BACKSLASH)));
    const digits = i8x16.le_u(i8x16.sub(bytes, i8x16.splat(i8(ZERO))), i8x16.splat(9));
    store<u16>(at >> 3, i8x16.bitmask(textEnds), TEXT_ENDS);
    store<u16>(at >> 3, ~i8x16.bitmask(digits), DIGIT_ENDS);
  }
}

/** The zero after the text has both marks, so there always is one. */
function nextMark(marks: i32, start: i32): i32 {
  let at = start;
  let found = load<u64>(marks + (at >> 3)) >> u64(at & 7);
  while (found === 0) found = load<u64>(marks + ((at = (at & ~7) + 64) >> 3));
  return at + i32(ctz(found));
}

function skipDigits(start: i32): i32 {
  if (u32(byteAt(start) - ZERO) > 9) return UNKNOWN;
  return inline.always(nextMark(DIGIT_ENDS, start));
}

function escapedStringEnd(start: i32): i32 {
  let at = start;
  while (byteAt(at) === BACKSLASH) {
    escapeFlags |= ESCAPED;
    const letter = byteAt(at + 1);
    if (letter === LOWER_U) {
      for (let digit = 2; digit < 6; digit++) if (!isHex(byteAt(at + digit))) return UNKNOWN;
      escapeFlags |= UNICODE_ESCAPED;
    } else if (!isShortEscape(letter)) return UNKNOWN;
    at = inline.always(nextMark(TEXT_ENDS, at + 2));
  }
  return byteAt(at) === QUOTE ? at + 1 : UNKNOWN;
}

function stringEnd(start: i32): i32 {
  const at = inline.always(nextMark(TEXT_ENDS, start + 1));
  return byteAt(at) === QUOTE ? at + 1 : escapedStringEnd(at);
}

function numberEnd(start: i32): i32 {
  let at = byteAt(start) === MINUS ? start + 1 : start;
  at = byteAt(at) === ZERO ? at + 1 : inline.always(skipDigits(at));
  if (byteAt(at) === DOT) at = inline.always(skipDigits(at + 1));
  if ((byteAt(at) | LOWER_CASE_BIT) !== LOWER_E) return at;
  return skipDigits(byteAt(at + 1) === PLUS || byteAt(at + 1) === MINUS ? at + 2 : at + 1);
}

function closerOf(tag: i32): i32 {
  return (tag & KIND_MASK) === OBJECT ? CLOSE_BRACE : CLOSE_BRACKET;
}

/** The row that opened the container at this height in `OPEN`. */
function openerAt(height: i32): i32 {
  return load<i32>(height << 2, OPEN);
}

function tagOf(row: i32): i32 {
  return load<i32>(row << 2, TAGS);
}

/**
 * Reads rows from `start` in the window, which begins at `windowOffset` in the document, and returns how many.
 * `outerCloser` ends the container that the rows are in, which only the scanner can close; -1 outside of any.
 * At most `room` containers are opened in one another.
 */
export function readRows(
  start: i32,
  windowOffset: i32,
  depth: i32,
  room: i32,
  outerCloser: i32,
  startsWithComma: bool,
): i32 {
  let stop = start;
  let rows = 0;
  let height = 0;
  let closer = outerCloser;
  let expectsComma = startsWithComma;

  while (rows < MOST_ROWS) {
    let at = inline.always(skipSpace(stop));
    let rowStart = at;
    let tag: i32;
    if (byteAt(at) === closer) {
      if (height === 0) break;
      const opener = openerAt(--height);
      const span = min(rows - opener, FAR) << SPAN_SHIFT;
      store<i32>(opener << 2, (tagOf(opener) & ((1 << SPAN_SHIFT) - 1)) | span, TAGS);
      tag = CLOSE | ((depth + height) << DEPTH_SHIFT) | span;
      closer = height > 0 ? closerOf(tagOf(openerAt(height - 1))) : outerCloser;
      expectsComma = true;
      at++;
    } else {
      if (expectsComma) {
        if (byteAt(at) !== COMMA) break;
        rowStart = at = inline.always(skipSpace(at + 1));
      }
      escapeFlags = 0;
      tag = (depth + height) << DEPTH_SHIFT;
      if (closer === CLOSE_BRACE) {
        if (byteAt(at) !== QUOTE) break;
        at = inline.always(stringEnd(at));
        if (byteAt(at) !== COLON && byteAt((at = skipSpace(at))) !== COLON) break;
        at = inline.always(skipSpace(at + 1));
        tag |= HAS_KEY;
      }

      const byte = byteAt(at);
      expectsComma = true;
      if (byte === QUOTE) {
        at = inline.always(stringEnd(at));
        tag |= STRING;
      } else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
        if (height >= room) break;
        tag |= byte === OPEN_BRACE ? OBJECT : ARRAY;
        const inside = inline.always(skipSpace(++at));
        if (byteAt(inside) === closerOf(tag)) at = inside + 1;
        // A comment, or the end of the window, may hide that it is empty.
        else if (byteAt(inside) === 0 || byteAt(inside) === SLASH) break;
        else {
          closer = closerOf(tag);
          tag |= FAR << SPAN_SHIFT;
          store<i32>(height++ << 2, rows, OPEN);
          expectsComma = false;
        }
      } else {
        const word = load<i32>(at);
        if (word === TRUE_WORD || word === NULL_WORD) {
          tag |= word === NULL_WORD ? NULL : BOOLEAN;
          at += 4;
        } else if (word === FALS_WORD && byteAt(at + 4) === LOWER_E) {
          tag |= BOOLEAN;
          at += 5;
        } else {
          tag |= NUMBER;
          at = inline.always(numberEnd(at));
        }
        const next = byteAt(at);
        if (next !== COMMA && next !== closer && !isSpace(next)) break;
      }
      if (at === UNKNOWN) break;
      tag |= escapeFlags;
    }

    store<i32>(rows << 2, windowOffset + rowStart, OFFSETS);
    store<i32>(rows++ << 2, tag, TAGS);
    stop = at;
    if (closer === NO_CLOSER) break;
  }

  store<i32>(STOP, stop);
  store<i32>(STOP + 4, height);
  return rows;
}
