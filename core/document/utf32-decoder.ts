const UNITS_A_CALL = 0x4000;
const REPLACEMENT = 0xfffd;

/** Browsers have no decoder for UTF-32. This one works as a `TextDecoder` does. */
export class Utf32Decoder {
  private rest = new Uint8Array(0);
  private atStart = true;

  constructor(private readonly littleEndian: boolean) {}

  decode(chunk: Uint8Array = new Uint8Array(0), { stream = false } = {}): string {
    const bytes = new Uint8Array(this.rest.length + chunk.length);
    bytes.set(this.rest);
    bytes.set(chunk, this.rest.length);
    const view = new DataView(bytes.buffer);
    const codes = Uint32Array.from({ length: bytes.length >>> 2 }, (_, at) => {
      const code = view.getUint32(at * 4, this.littleEndian);
      return code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? REPLACEMENT : code;
    });
    this.rest = bytes.slice(codes.length * 4);

    let text = '';
    for (let at = this.atStart && codes[0] === 0xfeff ? 1 : 0; at < codes.length; at += UNITS_A_CALL)
      text += String.fromCodePoint(...codes.subarray(at, at + UNITS_A_CALL));
    this.atStart &&= codes.length === 0;
    return !stream && this.rest.length > 0 ? text + String.fromCharCode(REPLACEMENT) : text;
  }
}
