import { QueryError } from './query-error';

export interface JqJob {
  input: Uint8Array<ArrayBuffer>;
  filter: string;
}

/** What jq printed, one value a line. */
export interface JqOutput {
  stdout: string;
  stderr: string;
  exitCode: number;
}

export interface JqResults {
  /** One result as itself; none or several as an array. */
  json: string;
  count: number;
  /** What else jq said: `debug` lines, or the error that ended it after some results. */
  remark?: string;
}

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

/** Throws a `QueryError` for a filter that does not compile, and an `Error` if jq failed without a result. */
export function readJqOutput(filter: string, { stdout, stderr, exitCode }: JqOutput): JqResults {
  if (exitCode === 3 && stderr.includes('compile error')) throw compileError(filter, stderr);
  const said = stderr && sentence(stderr.replace(/^jq: (error \(at [^)]*\):? )?/gm, ''));
  if (exitCode !== 0 && !stdout) throw new Error(said || `jq ended with status ${exitCode}.`);
  let count = stdout ? 1 : 0;
  for (let at = stdout.indexOf('\n'); at >= 0; at = stdout.indexOf('\n', at + 1)) count++;
  const json = count === 1 ? stdout : `[${stdout.replaceAll('\n', ',')}]`;
  return {
    json,
    count,
    remark: said ? `${exitCode === 0 ? 'jq says' : 'Then jq stopped'}: ${said}` : undefined,
  };
}
