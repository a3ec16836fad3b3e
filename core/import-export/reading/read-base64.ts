import { fromBase64 } from '../../http/base64';

/** `what` begins the error's sentence. */
export function readBase64(text: string, what: string): Uint8Array<ArrayBuffer> {
  try {
    return fromBase64(text);
  } catch (error) {
    throw new Error(`${what} should be Base64, but is not.`, { cause: error });
  }
}
