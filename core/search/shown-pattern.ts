import { decodeString } from '../json/decode-string';
import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import type { Part } from '../tree/row';
import { eachMatch, escapeForPattern, type SearchQuery } from './search-query';

/** Stands for the colon after a key, so that no colon inside a text is taken for it. */
const COLON = '\uffff';
const TOKENS = /(^\s+(?="))|("?\s*:\s*)|(\\(?:u[\da-fA-F]{4}|["\\/bfnrt]))|(,\s*$)|[^]/g;
const BARE_PUNCTUATION = /^[\s:,]*"?[\s:,]*$/;

/** A match in a row. One that runs from the key into the value belongs to the value. */
export interface RowMatch {
  part: Part;
  /** Where it starts and ends, counted from the start of the key's text. Either may lie outside it. */
  key: [number, number];
  value: [number, number];
}

function valueAsShown(index: JsonIndex, node: NodeId): string {
  if (index.kind(node) === Kind.String) return `"${index.text(node)}"`;
  if (!index.isContainer(node)) return index.text(node);
  const brackets = index.kind(node) === Kind.Object ? '{}' : '[]';
  return index.opens(node) ? brackets.charAt(0) : brackets;
}

/**
 * Plain text with JSON's punctuation in it, such as `"id": 150`. It matches a row as the tree draws it, with quotes,
 * colon and escapes, and still matches those characters inside a key or value.
 */
export class ShownPattern {
  /** A piece that every match holds as it stands, to look for in the bytes. It may be empty. */
  readonly needle: string;
  private readonly pattern: RegExp;

  static of(query: SearchQuery): ShownPattern | undefined {
    const hasPunctuation = /[":\\]/.test(query.text) && !BARE_PUNCTUATION.test(query.text);
    return hasPunctuation && !query.isRegex ? new ShownPattern(query) : undefined;
  }

  private constructor(private readonly query: SearchQuery) {
    let [source, plain] = ['', ''];
    for (const [token, indent, colon, escape, comma] of query.text.matchAll(TOKENS)) {
      const drawn =
        (indent && '^') ??
        // Whoever leaves out the key's quotes leaves out the value's too.
        (colon && `"${COLON}${colon.startsWith('"') ? '' : '"?'}`) ??
        (escape && escapeForPattern(decodeString(escape))) ??
        (comma && '$');
      source += drawn ? `(?:${escapeForPattern(token)}|${drawn})` : escapeForPattern(token);
      plain += drawn ? '"' : token;
    }
    this.pattern = new RegExp(source, query.matchCase ? 'g' : 'gi');
    this.needle = plain.split(/["[\]{}]/).reduce((one, other) => (other.length > one.length ? other : one));
  }

  /** Calls `found` for each match in a row, until it returns false. */
  each(index: JsonIndex, node: NodeId, found: (match: RowMatch) => unknown): void {
    if (index.kind(node) === Kind.Close) return;
    const key = index.hasKey(node) ? `"${index.key(node)}"${COLON}` : '';
    const valueStart = key.length + Number(index.kind(node) === Kind.String);
    const { scope } = this.query;
    eachMatch(this.pattern, key + valueAsShown(index, node), (start, end) => {
      // The quote that a key's colon may take along is not yet the value.
      const part = end > valueStart || start >= key.length ? 'value' : 'key';
      if (scope === 'keys' ? start >= key.length : scope === 'values' && part === 'key') return true;
      return found({ part, key: [start - 1, end - 1], value: [start - valueStart, end - valueStart] });
    });
  }
}
