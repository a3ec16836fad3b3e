// For whole texts that are at hand and small enough to read in one go, such as a request's body.
import { ByteBuffer } from './byte-buffer';
import { describeFault, type Fault } from './describe-fault';
import { Findings } from './findings';
import { JsonIndex } from './json-index';
import { JsonReader } from './json-reader';
import { Scanner } from './scanner';
import type { Failure, FailureCode } from './token-reader';
import { skipSpace } from './tokens';
import { jsonText } from './write-json';

function bufferOf(text: string | Uint8Array): ByteBuffer {
  const buffer = new ByteBuffer(text.length);
  if (typeof text === 'string') buffer.appendText(text);
  else buffer.append(text);
  return buffer;
}

/** Reads as the viewer does, dialects and all. `findings` has the faults and notices. */
export function parseDocument(text: string | Uint8Array): { index: JsonIndex; findings: Findings } {
  const reader = new JsonReader(bufferOf(text));
  reader.read(true);
  return { index: reader.index, findings: new Findings(reader) };
}

const EXTENSION_CAUSES = {
  comment: 'JSON has no comments.',
  'trailing-comma': 'A comma may not come last in an object or array.',
  'non-finite': 'JSON has no NaN or Infinity.',
};

/** Reads strict JSON, and gives its index or its first fault. A fault's offset counts UTF-8 bytes. */
export function parseStrict(text: string | Uint8Array): { index: JsonIndex; fault?: Fault } {
  const buffer = bufferOf(text);
  const index = new JsonIndex(buffer);
  const scanner = new Scanner(index);
  const { tokens } = scanner;
  tokens.ended = tokens.strictStrings = true;
  const outcome = scanner.scan();
  index.rowCount = scanner.rows;

  const faultAt = (code: FailureCode, offset: number): Fault => describeFault(buffer, { code, offset });
  const [extension] = tokens.extensions;
  if (extension)
    return { index, fault: { ...faultAt('value', extension[1]), cause: EXTENSION_CAUSES[extension[0]] } };
  const rest = skipSpace(buffer.bytes, scanner.at);
  const failure: Failure = outcome === 'complete' ? { code: 'text-after', offset: rest } : tokens.failure;
  const isValid = outcome === 'complete' && rest === buffer.length;
  return isValid ? { index } : { index, fault: describeFault(buffer, failure) };
}

export function findFault(text: string): Fault | undefined {
  return parseStrict(text).fault;
}

const STARTS_AS_JSON = /^\s*(\{\s*"|\[\s*[[{"\dtfn-])/;

/** Whether a string's text is an object or array. A long one is judged by its start. */
export const holdsJson = (text: string, isWhole: boolean): boolean =>
  isWhole ? /^\s*[[{]/.test(text) && !findFault(text) : STARTS_AS_JSON.test(text);

/** Moves white space only; an empty `indent` minifies. Throws if the text is not strict JSON. */
export function reformat(text: string, indent: string): string {
  const { index, fault } = parseStrict(text);
  if (fault) throw new SyntaxError(`Line ${fault.line}, column ${fault.column}: ${fault.cause}`);
  return jsonText(index, 0, indent);
}
