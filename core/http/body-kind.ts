import { charsetOf } from '../document/content-type';
import { createDecoder, detectEncoding } from '../document/detect-encoding';

export type TextLanguage = 'markup' | 'css' | 'javascript' | 'plain';
export type BodyKind = 'json' | 'image' | 'pdf' | 'binary' | 'empty' | TextLanguage;

/** Enough of a body's start to tell JSON from a log line or an INI section. */
const JSON_START =
  /^\s*(\)\]\}',?\s*|for ?\(;;\);|while ?\(1\);)?(\{\s*(["}]|$)|\[\s*([[\]{"]|(-?\d[\d.e+-]*|true|false|null)\s*([,\]]|$)|$))/i;
const SNIFFED_BYTES = 512;

/** The encoding that XML, HTML or CSS names for itself. */
const OWN_ENCODING =
  /^(?:\s*<\?xml\s[^>]*?\bencoding\s*=\s*|\s*<[^]*?\bmeta\s[^>]*?\bcharset\s*=\s*|@charset )["']?([\w.:-]+)/i;
const DECLARING_BYTES = 1024;

/** By a byte-order mark, else the charset of the type, else what the text declares, else as UTF-8. */
export function decodeBody(bytes: Uint8Array, contentType: string): string {
  const start = String.fromCharCode(...bytes.subarray(0, DECLARING_BYTES));
  const declared = charsetOf(contentType) ?? OWN_ENCODING.exec(start)?.[1]?.toLowerCase();
  const { name, isMarked, remark } = detectEncoding(bytes, declared);
  // Zeros alone do not make a text wide: most binary files have some.
  const isGuess = !isMarked && remark && !/^\0*<\0/.test(start);
  return createDecoder(isGuess ? 'utf-8' : name).decode(bytes);
}

export function isEventStream(contentType: string): boolean {
  return /^text\/event-stream/i.test(contentType);
}

/** How to show a body, from its type and its first bytes: servers often mislabel JSON. */
export function bodyKind(contentType: string, start: Uint8Array): BodyKind {
  const type = contentType.replace(/;.*/s, '').toLowerCase();
  if (start.length === 0) return 'empty';
  if (type.includes('json')) return 'json';
  if (type.startsWith('image/')) return 'image';
  if (String.fromCharCode(...start.subarray(0, 5)) === '%PDF-') return 'pdf';
  const text = decodeBody(start.subarray(0, SNIFFED_BYTES), contentType);
  if (JSON_START.test(text) && text.trim()) return 'json';
  const hasControlBytes = [...text].some((character) => character < '\t');
  if (type.endsWith('pdf')) return 'pdf';
  if (hasControlBytes || /^(audio|video|font)\/|zip$/.test(type)) return 'binary';
  if (/html|xml/.test(type)) return 'markup';
  if (/javascript|ecmascript/.test(type)) return 'javascript';
  return type === 'text/css' ? 'css' : 'plain';
}
