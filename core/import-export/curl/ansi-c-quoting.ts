import { decodeUtf8 } from '../../bytes';
import { toByteString } from '../../http/base64';
import type { Notes } from '../reading/notes';

const ESCAPE =
  /((?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+)|\\(u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8})|\\c([A-Za-z])|\\[^]/g;
const LAST_CODE_POINT = 0x10ffff;
const LETTERS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  E: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The text between the quotes of bash's `$'...'`. */
export function decodeAnsiC(quoted: string, notes: Notes): string {
  return quoted.replace(ESCAPE, (escape, bytes?: string, unicode?: string, control?: string) => {
    if (bytes) return decodeBytes(bytes, notes);
    if (control) return String.fromCharCode(control.charCodeAt(0) & 0x1f);
    if (!unicode) return LETTERS[escape.slice(1)] ?? escape.replace(/^\\([\\'"?])/, '$1');
    const codePoint = parseInt(unicode.slice(1), 16);
    return codePoint > LAST_CODE_POINT ? escape : String.fromCodePoint(codePoint);
  });
}

function decodeBytes(escapes: string, notes: Notes): string {
  const bytes = Uint8Array.from(escapes.split('\\').slice(1), (digits) =>
    digits.startsWith('x') ? parseInt(digits.slice(1), 16) : parseInt(digits, 8),
  );
  const text = decodeUtf8(bytes);
  if (text !== undefined) return text;
  notes.add(
    'Escapes such as \\xe9 were read as Latin-1 letters, as Firefox and Safari mean them, and go out as UTF-8.',
  );
  return toByteString(bytes);
}
