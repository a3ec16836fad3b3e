function utf32le(text) {
  return Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
}

/** Text in each Unicode encoding, without a byte-order mark. */
export const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'utf-32le': utf32le,
  'utf-32be': (text) => utf32le(text).swap32(),
};

/** Each character stands for the byte of its code, as in `'\x90\x85'`. */
export const rawBytes = (text) => Buffer.from(text, 'latin1');
