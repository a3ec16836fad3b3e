import { findFault, reformat } from '../json/text';
import { compareNumbers, isDecimal } from '../query/compare-numbers';
import type { Check } from './collection';

/** A value that a check looks at. */
export interface Found {
  /** A JSON string without its quotes and escapes. Anything else as written, less white space. */
  text: string;
  /** A JSON string is never taken for a number, though a header's text may be. */
  isJsonString?: boolean;
}

function isEqual({ text, isJsonString }: Found, expected: string): boolean {
  if (text === expected) return true;
  const written = expected.trim();
  if (findFault(written)) return text === written;
  if (isJsonString) return written.startsWith('"') && JSON.parse(written) === text;
  if (isDecimal(text) && isDecimal(written)) return compareNumbers(text, written) === 0;
  return text === reformat(written, '');
}

/** "2xx" stands for any status from 200 to 299. */
function isStatusIn(status: string, expected: string): boolean {
  return /^\dxx$/i.test(expected.trim()) && status[0] === expected.trim()[0];
}

function order({ text, isJsonString }: Found, expected: string): number {
  if (!isDecimal(expected.trim())) throw new Error(`"${expected}" is not a number.`);
  return !isJsonString && isDecimal(text) ? compareNumbers(text, expected.trim()) : NaN;
}

/** Only "is missing" passes when nothing was found, so that a mistyped path cannot pass as "is not". */
export function passes({ subject, operator, expected }: Check, found: Found | undefined): boolean {
  if (!found) return operator === 'is-missing';
  switch (operator) {
    case 'is':
    case 'is-not': {
      const equal = isEqual(found, expected) || (subject === 'status' && isStatusIn(found.text, expected));
      return equal === (operator === 'is');
    }
    case 'contains':
      return found.text.includes(expected);
    case 'below':
      return order(found, expected) < 0;
    case 'above':
      return order(found, expected) > 0;
    default:
      return operator === 'exists';
  }
}
