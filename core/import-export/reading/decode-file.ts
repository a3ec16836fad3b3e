import { describePlace } from './notes';

/** These files start with an ASCII character, so without a byte-order mark its zero byte tells UTF-16 apart. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'UTF-16BE';
  return 'UTF-8';
}

/** Decodes a file as editors and Windows save it. */
export function decodeFile(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    // Which code page it is cannot be told, and a wrong guess would change what is sent.
    const lossy = new TextDecoder(encoding).decode(bytes);
    const place = describePlace(lossy, lossy.indexOf('\ufffd'));
    throw new Error(`The file is not ${encoding} text at ${place}. Save it as UTF-8 and import it again.`, {
      cause: error,
    });
  }
}
