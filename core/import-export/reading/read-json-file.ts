import { findFault } from '../../json/text';
import { numberIfExact } from './number-if-exact';

/** Postman allows a number as a value, and `JSON.parse` would round a long one. In JSON, this matches no string. */
const NUMERIC_VALUE = /([{,]\s*"value"\s*:\s*)(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?=\s*[,}])/g;

/** Throws an error that names the place of a fault. */
export function readJsonFile(text: string): unknown {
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
