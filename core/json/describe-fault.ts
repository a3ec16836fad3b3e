import { formatCount } from '../format-quantity';
import type { ByteBuffer } from './byte-buffer';
import { MAX_DEPTH, type ByteOffset } from './tag';
import { positionOf, type TextPosition } from './text-position';
import type { Failure, FailureCode } from './token-reader';
import { wordEnd } from './tokens';

export interface Fault extends TextPosition {
  /** `cut-off` is text that is right so far but ends too soon; `limit` is nesting past the limit. */
  kind: 'syntax' | 'cut-off' | 'limit';
  /** A sentence in plain words. */
  cause: string;
  /** The text around the fault: `marked` is what is wrong, and is empty at the end of the text. */
  excerpt: { before: string; marked: string; after: string };
}

const EXCERPT_BYTES = 48;
const LONGEST_MARK = 2000;
const LONGEST_WORD = 24;

const EXPECTED: Partial<Record<FailureCode, string>> = {
  value: 'a value',
  key: 'a key in double quotes',
  colon: 'a colon after the key',
  'comma-or-brace': 'a comma or }',
  'comma-or-bracket': 'a comma or ]',
  number: 'a digit',
  'open-string': 'the closing quote of a string',
};

const HINTS: [RegExp, string][] = [
  [/^(True|False|None|TRUE|FALSE|NULL|Null|nil|undefined)$/, 'JSON has only true, false and null.'],
  [/^<$/, 'This looks like HTML or XML.'],
  [/^[“”‘’]$/, 'Curly quotes cannot enclose a string.'],
  [/^\/$/, 'A comment may be left open.'],
];

const codePoint = (text: string): string =>
  `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

function show(found: string): string {
  if (found === '"') return 'a double quote';
  if (found === "'") return 'a single quote';
  return /^[\p{L}\p{N}\p{P}\p{S}]/u.test(found) ? `“${found}”` : codePoint(found);
}

function causeOf(code: FailureCode, found: string): string {
  const shown = show(found);
  if (code === 'too-deep')
    return `The document nests deeper than the limit of ${formatCount(MAX_DEPTH)} levels.`;
  if (code === 'text-before') return 'Other text comes before the JSON.';
  if (code === 'text-after') return `Other text comes after the JSON, starting with ${shown}.`;
  if (code === 'single-quotes') return 'A string is in single quotes; JSON needs double quotes.';
  if (code === 'escape')
    return 'A string has an escape that JSON does not know. A backslash is written \\\\.';
  if (code === 'control-character')
    return /[\n\r]/.test(found)
      ? 'A string has a raw line break, a control character: it needs \\n, or its closing quote is missing.'
      : `A string has the raw control character ${shown}, which must be escaped.`;
  if (!found) return `The text is cut off: it ends where ${EXPECTED[code]} should follow.`;
  if (/^[\n\r]/.test(found)) return `The line ends where ${EXPECTED[code]} should follow.`;
  if (code === 'number' && /^\d/.test(found)) return 'A number may not start with an extra zero.';
  if (code === 'number') return `A number is not well formed at ${shown}.`;
  const hint = HINTS.find(([pattern]) => pattern.test(found))?.[1];
  return `Expected ${EXPECTED[code]} but found ${shown}.${hint ? ` ${hint}` : ''}`;
}

/** The word or the one character at an offset. */
function tokenEnd(buffer: ByteBuffer, offset: ByteOffset): ByteOffset {
  const end = Math.min(wordEnd(buffer.bytes, offset), offset + LONGEST_WORD);
  if (end > offset || offset >= buffer.length) return end;
  let next = offset + 1;
  while (next < offset + 4 && (buffer.bytes[next]! & 0xc0) === 0x80) next++;
  return next;
}

export function describeFault(
  buffer: ByteBuffer,
  { code, offset }: Failure,
  position: TextPosition = positionOf(buffer, offset),
  markEnd?: ByteOffset,
): Fault {
  const end = markEnd
    ? buffer.characterStart(Math.min(markEnd, offset + LONGEST_MARK))
    : tokenEnd(buffer, offset);
  const marked = buffer.text(offset, end);
  const before = buffer.text(buffer.characterStart(Math.max(0, offset - EXCERPT_BYTES)), offset);
  const after = buffer.text(end, buffer.characterStart(Math.min(buffer.length, end + EXCERPT_BYTES)));
  return {
    ...position,
    kind: code === 'too-deep' ? 'limit' : marked ? 'syntax' : 'cut-off',
    cause: causeOf(code, marked),
    excerpt: {
      before: (/[^\n]*\s*$/.exec(before)?.[0] ?? '').trimStart(),
      marked,
      after: markEnd || /[\r\n]/.test(marked) ? '' : (after.split(/[\r\n]/)[0] ?? ''),
    },
  };
}
