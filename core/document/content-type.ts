const RECORD_TYPES =
  /^[\w.-]+\/(?:x-)?(?:nd-?json|json-?l|json-?lines|ldjson|(?:.+\+)?json-seq|stream\+json)\b/i;

/** JSON Lines and its kin. */
export const isRecordType = (contentType: string): boolean => RECORD_TYPES.test(contentType);

export function charsetOf(contentType: string): string | undefined {
  return /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1]?.toLowerCase();
}

/** For the declared charset, or for UTF-8 if there is none that the browser knows. */
export function decoderFor(contentType: string): TextDecoder {
  try {
    return new TextDecoder(charsetOf(contentType));
  } catch {
    return new TextDecoder();
  }
}

/** A file has no type of its own, but its name can say that even a single line is a list of records. */
export const typeOfFile = (name: string): string | undefined =>
  /\.(jsonl|ndjson)$/i.test(name) ? 'application/x-ndjson' : undefined;
