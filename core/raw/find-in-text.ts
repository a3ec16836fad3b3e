import { ByteBuffer } from '../json/byte-buffer';
import { BytePattern } from '../search/byte-pattern';
import { escapeForPattern, patternOf, type SearchQuery } from '../search/search-query';

/** A stretch of UTF-8 to search. What lies outside `from` and `to` is context: no match starts there. */
export interface TextPiece {
  bytes: Uint8Array<ArrayBuffer>;
  from: number;
  to: number;
  query: SearchQuery;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** The colon after a key, with whatever space the user or the server put around it. */
const AFTER_KEY = /"\s*:\s*/;

/** Turns rising places in a decoded text into offsets in its bytes. */
function offsetsIn(bytes: Uint8Array, text: string): (place: number) => number {
  if (text.length === bytes.length) return (place) => place;
  let [at, offset] = [0, 0];
  return (place) => {
    while (at < place) {
      const code = text.codePointAt(at)!;
      let size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
      // A replacement character stands for one to three bad bytes.
      if (code === 0xfffd)
        while (size > 1 && decoder.decode(bytes.subarray(offset, offset + size)).length > 1) size--;
      offset += size;
      at += code > 0xffff ? 2 : 1;
    }
    return offset;
  };
}

/** The start and end of each match, in turn. `^` and `$` match at each line. */
export function findInText({ bytes, from, to, query }: TextPiece): number[] {
  const found: number[] = [];
  const pieces = query.isRegex ? [] : query.text.split(AFTER_KEY);
  if (pieces[0]) {
    const literal = new BytePattern(pieces[0], query.matchCase);
    const isExact = literal.isExact && pieces.length === 1;
    const buffer = new ByteBuffer(bytes.length);
    buffer.append(bytes);
    let at = literal.find(buffer, from, bytes.length);
    if (isExact)
      for (; at >= 0 && at < to; at = literal.find(buffer, at + literal.length, bytes.length))
        found.push(at, at + literal.length);
    if (isExact || at < 0) return found;
  }

  const { source, flags } = patternOf(query);
  const pattern = new RegExp(
    query.isRegex ? source : pieces.map(escapeForPattern).join(AFTER_KEY.source),
    `${flags}m`,
  );
  const text = decoder.decode(bytes);
  const offsetOf = offsetsIn(bytes, text);
  pattern.lastIndex = decoder.decode(bytes.subarray(0, from)).length;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const start = offsetOf(match.index);
    if (start >= to) break;
    if (match[0] === '') pattern.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
    else found.push(start, offsetOf(pattern.lastIndex));
  }
  return found;
}
