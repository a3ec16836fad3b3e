import { fromBase64, toByteString, utf8ByteString } from '../http/base64';

export interface EncodedBytes {
  bytes: Uint8Array<ArrayBuffer>;
  /** What a data URL declares. */
  type?: string;
}

const DATA_URL = /^data:([\w.+-]+\/[\w.+-]+)?[^,]{0,200}?(;base64)?,/i;
const SHORTEST = 8;
const IMAGE_STARTS: [RegExp, string][] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^GIF8[79]a/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/^.{4}ftypavif/s, 'image/avif'],
  [/^\s*(<\?xml[^>]*>\s*)?<svg[\s>]/, 'image/svg+xml'],
];

/** Either alphabet, padded or not, also broken into lines. Nothing if the text is not base64. */
export function decodeBase64(text: string): Uint8Array<ArrayBuffer> | undefined {
  if (/[^\w+/=\r\n-]/.test(text)) return undefined;
  try {
    return fromBase64(text.replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    return undefined;
  }
}

function percentDecode(text: string): Uint8Array<ArrayBuffer> {
  const escaped = utf8ByteString(text);
  const plain = escaped.replace(/%([\da-f]{2})/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return Uint8Array.from(plain, (character) => character.charCodeAt(0));
}

/** The bytes of a data URL, or of a text that can be base64. */
export function readEncodedBytes(text: string): EncodedBytes | undefined {
  const [head, type = 'text/plain', isBase64] = DATA_URL.exec(text) ?? [];
  if (!head) {
    const bytes = text.length >= SHORTEST ? decodeBase64(text) : undefined;
    return bytes && { bytes };
  }
  const data = text.slice(head.length);
  const bytes = isBase64 ? decodeBase64(data) : percentDecode(data);
  return bytes && { bytes, type: type.toLowerCase() };
}

export function imageTypeOf({ bytes, type }: EncodedBytes): string | undefined {
  const start = toByteString(bytes.subarray(0, 200));
  return (
    IMAGE_STARTS.find(([pattern]) => pattern.test(start))?.[1] ??
    (type?.startsWith('image/') ? type : undefined)
  );
}

/** Nothing unless the bytes are UTF-8 that a person can read. They may end inside a character. */
export function readableText(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
    return !text || /[^\P{C}\t\n\r\p{Cf}]/u.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}
