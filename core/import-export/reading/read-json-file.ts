import { findFault } from '../../json/text';
import { describePlace } from './notes';
import { numberIfExact } from './number-if-exact';

/** Postman allows a number as a value, and `JSON.parse` would round a long one. In JSON, this matches no string. */
const NUMERIC_VALUE = /([{,]\s*"value"\s*:\s*)(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?=\s*[,}])/g;

/** Decodes and parses a file as editors and Windows save it. Throws an error that names the place of a fault. */
export function readJsonFile(bytes: Uint8Array): unknown {
  const text = decode(bytes);
  if (!text.trim()) throw new Error('The file is empty.');
  return parseJsonText(
    text,
    text.replace(
      NUMERIC_VALUE,
      (_, start: string, number: string) => start + JSON.stringify(numberIfExact(number)),
    ),
  );
}

/** Parses `exact`, which is `text` with some numbers in quotes. A fault is named by its place in `text`. */
export function parseJsonText(text: string, exact: string): unknown {
  try {
    return JSON.parse(exact);
  } catch (error) {
    const fault = findFault(text);
    if (!fault) throw error;
    throw new Error(
      `The file is not valid JSON at line ${fault.line}, column ${fault.column}. ${fault.cause}`,
      {
        cause: error,
      },
    );
  }
}

/** JSON starts with an ASCII character, so without a byte-order mark its zero byte tells UTF-16 apart. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'UTF-16BE';
  return 'UTF-8';
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b)
    throw new Error('This is a ZIP archive. Unpack it and import the files in it.');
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
