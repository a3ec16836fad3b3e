import { formatCount, plural } from '../../format-quantity';
import { QueryError } from '../query-error';
import type { JqEnd } from './job';

const COMPILE_ERROR = /^jq: error: (.*) at <top-level>, line \d+, column (\d+):$/m;
const LONGEST_MESSAGE = 400;

function sentence(message: string): string {
  const text = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
  return /[.…?]$/.test(text) ? text : `${text}.`;
}

function compileError(filter: string, stderr: string): Error {
  const [, message, column] = COMPILE_ERROR.exec(stderr) ?? [];
  if (!message) return new Error(sentence(stderr.replace(/^jq: (error: )?|\n[^]*/g, '')));
  // jq counts bytes, and is given the filter after a space.
  const before = new TextEncoder().encode(filter).subarray(0, Math.max(0, Number(column) - 2));
  const offset = message.includes('end of file') ? filter.length : new TextDecoder().decode(before).length;
  const reason = message
    .replace(/^syntax error, unexpected end of file.*/, 'The filter is not finished')
    .replace(/^syntax error, unexpected INVALID_CHARACTER.*/, 'This character does not belong here')
    .replace(/^syntax error, u/, 'U');
  return new QueryError(sentence(reason), offset);
}

/** Throws a `QueryError` for a filter that does not compile. */
export function requireCompiled(filter: string, { exitCode, stderr }: JqEnd): void {
  if (exitCode === 3 && stderr.includes('compile error')) throw compileError(filter, stderr);
}

/** What else jq said: `debug` lines, or its errors. Throws them if it failed and printed nothing that counts. */
export function remarkOn(
  { exitCode, stderr, errorCount, isCut }: JqEnd,
  count: number,
  isByRecord: boolean,
): string | undefined {
  const skipped = isByRecord ? errorCount : 0;
  const shown = skipped > 1 ? (/^jq: error.*/m.exec(stderr)?.[0] ?? stderr) : stderr;
  const said = shown && sentence(shown.replace(/^jq: (error \(at [^)]*\):? )?/gm, ''));
  if (count === 0 && isCut) throw new Error('The result is too large to show.');
  if (count === 0 && (exitCode !== 0 || skipped > 0))
    throw new Error(said || `jq ended with status ${exitCode}.`);
  if (isCut) return `jq was stopped after the first ${formatCount(count)}, which is as much as can be shown.`;
  if (skipped > 0) return `jq failed on ${plural(skipped, 'record')} and went on: ${said}`;
  return said ? `${exitCode === 0 ? 'jq says' : 'Then jq stopped'}: ${said}` : undefined;
}
