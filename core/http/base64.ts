/** Small enough to spread into a call's arguments. */
const SLICE_BYTES = 0x4000;

/** One character for each byte: the form that `btoa` and header values take. */
export function toByteString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += SLICE_BYTES)
    text += String.fromCharCode(...bytes.subarray(at, at + SLICE_BYTES));
  return text;
}

/** A text's UTF-8 bytes in that form. */
export function utf8ByteString(text: string): string {
  return toByteString(new TextEncoder().encode(text));
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(toByteString(bytes));
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function base64Size(base64: string): number {
  return Math.floor((base64.length * 3) / 4) - (base64.slice(-2).split('=').length - 1);
}
