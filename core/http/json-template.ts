// JSON in a request's body, where a bare `{{variable}}` may stand for a value.
import type { Fault } from '../json/describe-fault';
import { findFault, reformat } from '../json/text';
import { replaceVariables } from './variables';

export interface TemplateFault extends Pick<Fault, 'line' | 'column' | 'cause'> {
  /** Counts UTF-16 units, as a text field does. */
  index: number;
}

export function findTemplateFault(text: string): TemplateFault | undefined {
  if (!text.trim()) return undefined;
  // Digits are valid inside a string and outside, and as many of them keep every position.
  const masked = replaceVariables(text, (written) => '1'.repeat(written.length));
  const fault = findFault(masked);
  if (!fault) return undefined;
  const before = new TextEncoder().encode(masked).subarray(0, fault.offset);
  const index = new TextDecoder('utf-8', { ignoreBOM: true }).decode(before).length;
  return { line: fault.line, column: fault.column, cause: fault.cause, index };
}

/** Moves white space only. Throws if the text has a fault. */
export function formatTemplate(text: string, indent: string): string {
  // Its first digit occurs in it once, so no digits beside it can shift a match.
  let stand = '7000000';
  while (text.includes(stand)) stand += '0';
  const variables: string[] = [];
  const masked = replaceVariables(text, (written) => (variables.push(written), stand));
  return reformat(masked, indent).replaceAll(stand, () => variables.shift() ?? '');
}
