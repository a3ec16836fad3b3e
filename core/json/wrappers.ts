/** Script around the JSON. It is skipped, never run. */
export interface Wrapper {
  kind: 'guard' | 'jsonp';
  /** All that comes before the JSON. */
  prefix: string;
  /** The guard itself, or the name of the callback. */
  label: string;
}

const GUARD =
  /^\s*(\)\]\}'?,?|for ?\(;;\);|while ?\((?:1|true)\);|throw 1; < don't be evil' >|&&&START&&&)\s*(?=[[{"\dtfn-])/;
const NAME = String.raw`[A-Za-z_$][\w$]*(?:\.[\w$]+|\[\d+\])*`;
const CHECK = String.raw`(?:typeof ${NAME} ?===? ?['"]function['"]|${NAME})\s*&&\s*`;
const JSONP = new RegExp(String.raw`^\s*(?:/\*[ -)+-~]*\*/\s*)?(?:${CHECK})?(${NAME})\s*\(\s*(?=[[{])`);

/** A wrapper is no longer than this. */
export const WRAPPER_BYTES = 512;
export const JSONP_SUFFIX = /^\)?\s*;?\s*$/;

export function findWrapper(head: string): Wrapper | undefined {
  const guard = GUARD.exec(head);
  const [prefix, label] = guard ?? JSONP.exec(head) ?? [];
  // The prefix is measured in bytes, which only ASCII allows.
  if (!prefix || !label || /[^\t-~]/.test(prefix)) return undefined;
  return { kind: guard ? 'guard' : 'jsonp', prefix, label };
}
