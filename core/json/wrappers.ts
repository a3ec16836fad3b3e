import type { ByteBuffer } from './byte-buffer';
import type { ByteOffset } from './tag';

/** Script or a Markdown fence around the JSON. It is skipped, never run. */
export interface Wrapper {
  kind: 'guard' | 'jsonp' | 'fence';
  /** All that comes before the JSON. */
  prefix: string;
  /** The guard or the fence's first line, or the name of the callback. */
  label: string;
}

const GUARD =
  /^\s*(\)\]\}'?,?|for ?\(;;\);|while ?\((?:1|true)\);|throw 1; < don't be evil' >|&&&START&&&)\s*(?=[[{"\dtfn-])/;
const NAME = String.raw`[A-Za-z_$][\w$]*(?:\.[\w$]+|\[\d+\])*`;
const CHECK = String.raw`(?:typeof ${NAME} ?===? ?['"]function['"]|${NAME})\s*&&\s*`;
const JSONP = new RegExp(String.raw`^\s*(?:/\*[ -)+-~]*\*/\s*)?(?:${CHECK})?(${NAME})\s*\(\s*(?=[[{])`);
const FENCE = /^\s*((?:`{3,}|~{3,}) *(?:\w*json\w*)?)[ \t]*[\r\n]\s*(?=[[{])/i;

/** A wrapper is no longer than this. */
export const WRAPPER_BYTES = 512;
/** What may follow the JSON. Each also matches its own start, since the rest may not have arrived. */
const SUFFIXES = { guard: /^$/, jsonp: /^\)?\s*;?\s*$/, fence: /^[`~]*\s*$/ };
const PREFIXES = [
  ['guard', GUARD],
  ['jsonp', JSONP],
  ['fence', FENCE],
] as const;

export function findWrapper(head: string): Wrapper | undefined {
  for (const [kind, pattern] of PREFIXES) {
    const [prefix, label] = pattern.exec(head) ?? [];
    // The prefix is measured in bytes, which only ASCII allows.
    if (prefix && label && !/[^\t-~]/.test(prefix)) return { kind, prefix, label };
  }
  return undefined;
}

/** Whether all from `at` on closes the wrapper. */
export function closesWrapper(wrapper: Wrapper | undefined, buffer: ByteBuffer, at: ByteOffset): boolean {
  if (!wrapper || buffer.length - at >= WRAPPER_BYTES) return false;
  return SUFFIXES[wrapper.kind].test(buffer.text(at, buffer.length));
}
