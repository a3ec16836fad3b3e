import { fromBase64 } from '../http/base64';

/** The text of these bytes, if they are UTF-8. A byte-order mark is kept, because it is part of what is sent. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** `what` begins the error's sentence. */
export function readBase64(text: string, what: string): Uint8Array<ArrayBuffer> {
  try {
    return fromBase64(text);
  } catch (error) {
    throw new Error(`${what} should be Base64, but is not.`, { cause: error });
  }
}
