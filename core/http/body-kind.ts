import { decoderFor } from '../document/content-type';

export type TextLanguage = 'markup' | 'css' | 'javascript' | 'plain';
export type BodyKind = 'json' | 'image' | 'binary' | 'empty' | TextLanguage;

/** Enough of a body's start to tell JSON from a log line or an INI section. */
const JSON_START =
  /^\s*(\)\]\}',?\s*|for ?\(;;\);|while ?\(1\);)?(\{\s*(["}]|$)|\[\s*([[\]{"]|(-?\d[\d.e+-]*|true|false|null)\s*([,\]]|$)|$))/i;
const SNIFFED_BYTES = 512;

/** In the declared charset, or else UTF-8. */
export function decodeBody(bytes: AllowSharedBufferSource, contentType: string): string {
  return decoderFor(contentType).decode(bytes);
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
  const text = decodeBody(start.subarray(0, SNIFFED_BYTES), contentType);
  if (JSON_START.test(text) && text.trim()) return 'json';
  const hasControlBytes = [...text].some((character) => character < '\t');
  if (hasControlBytes || /^(audio|video|font)\/|pdf$|zip$/.test(type)) return 'binary';
  if (/html|xml/.test(type)) return 'markup';
  if (/javascript|ecmascript/.test(type)) return 'javascript';
  return type === 'text/css' ? 'css' : 'plain';
}
