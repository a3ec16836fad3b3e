const ABSOLUTE = /^https?:\/\/[^\s"\\\p{C}]+$/iu;
/** A path or a query, without the characters that would make it a pattern, a template or a comment. */
const RELATIVE = /^(\.{0,2}\/{1,2}[\p{L}\p{N}_~%@.?]|\?[\w%[\]-]+=)[^\s"\\^*{}<>|`\p{C}]*$/u;
const REFERENCE = /^[^\s"\\{}\p{C}]+$/u;
const REFERRING_KEYS = new Set(['$ref', 'href']);

export interface Link {
  href: string;
  /** It leads to a node of this document. */
  pointer?: string;
}

/** Where a string leads, if anywhere. `base` is the document's URL, or a file's name. */
export function linkOf(text: string, key: string | undefined, base: string): Link | undefined {
  if (ABSOLUTE.test(text)) return { href: text };
  const isReference = key !== undefined && REFERRING_KEYS.has(key);
  const isLocal = key === '$ref' && /^#(\/|$)/.test(text);
  if (!isLocal && !(isReference ? REFERENCE : RELATIVE).test(text)) return undefined;
  const url = URL.parse(text, base);
  const href = url && /^https?:$/.test(url.protocol) ? url.href : undefined;
  return isLocal ? { href: href ?? text, pointer: text.slice(1) } : href ? { href } : undefined;
}
