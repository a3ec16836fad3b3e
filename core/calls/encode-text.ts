const QUESTION_MARK = 0x3f;
const TWO_BYTE = /^(gbk|gb18030|big5|shift_jis|euc-jp|euc-kr)$/;

const tables = new Map<string, Uint16Array>();

/** The one or two bytes of each character. The browser can only decode, so every sequence is tried. */
function tableOf(encoding: string): Uint16Array {
  const table = new Uint16Array(0x10000);
  const decoder = new TextDecoder(encoding);
  const learn = (code: number, ...bytes: number[]): void => {
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1.
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (text.length === 1 && text !== '\uFFFD') table[text.charCodeAt(0)] ||= code;
  };
  for (let byte = 0x80; byte < 0x100; byte++) learn(byte, byte);
  if (TWO_BYTE.test(encoding))
    for (let code = 0x8140; code < 0xff00; code++) learn(code, code >> 8, code & 0xff);
  // Text that a browser could not decode at all comes as one character for each byte.
  if (encoding === 'windows-1252') for (let byte = 0x80; byte < 0xa0; byte++) table[byte] = byte;
  tables.set(encoding, table);
  return table;
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** `encoding` is spelt as `TextDecoder` spells it. A character that it lacks becomes `?`, and `isWhole` false. */
export function encodeText(
  text: string,
  encoding: string,
): { bytes: Uint8Array<ArrayBuffer>; isWhole: boolean } {
  if (encoding === 'utf-8') return { bytes: new TextEncoder().encode(text), isWhole: true };
  if (encoding.startsWith('utf-16'))
    return { bytes: encodeUtf16(text, encoding === 'utf-16le'), isWhole: true };
  const table = tables.get(encoding) ?? tableOf(encoding);
  const bytes = new Uint8Array(text.length * (TWO_BYTE.test(encoding) ? 2 : 1));
  let [length, isWhole] = [0, true];
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const code = unit < 0x80 ? unit : table[unit] || undefined;
    if (code === undefined) isWhole = false;
    else if (code > 0xff) bytes[length++] = code >> 8;
    bytes[length++] = code ?? QUESTION_MARK;
  }
  return { bytes: length < bytes.length ? bytes.slice(0, length) : bytes, isWhole };
}
