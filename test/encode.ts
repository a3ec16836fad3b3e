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

/** Node has decoders only, so this tries the sequences of one and two bytes. */
export function encodeLegacy(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const decode = (...bytes) => decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
  function bytesOf(character) {
    if (character < '\x80') return [character.charCodeAt(0)];
    for (let byte = 0x80; byte < 0x100; byte++) if (decode(byte) === character) return [byte];
    for (let lead = 0x81; lead < 0xff; lead++)
      for (let trail = 0x40; trail < 0xff; trail++)
        if (decode(lead, trail) === character) return [lead, trail];
    throw new Error(`${encoding} has no ${character}.`);
  }
  return Buffer.from([...text].flatMap(bytesOf));
}
