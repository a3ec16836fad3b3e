import { outsideVariables } from './fill-text';
import type { Field, Header } from './request';

/** Encodes a name or value of a query or form. `{{variables}}` stay readable. */
export function encodeComponent(text: string): string {
  return outsideVariables(text, (piece) => encodeURIComponent(piece.toWellFormed()));
}

/** Percent-encodes as curl and Postman do: also the five marks that `encodeURIComponent` lets through. */
export function encodeStrictly(text: string, encode = encodeComponent): string {
  return encode(text.toWellFormed()).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function encodeForm(fields: readonly Header[], encode = encodeComponent): string {
  return fields
    .map(({ name, value }) => `${encodeStrictly(name, encode)}=${encodeStrictly(value, encode)}`)
    .join('&');
}

/** Escapes that are not UTF-8 stay as written. */
export function decodeComponent(text: string): string {
  return text.replaceAll('+', ' ').replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

interface WrittenPair {
  name: string;
  /** Missing for `flag`, empty for `flag=`. */
  value?: string;
}

export function splitPairs(text: string): WrittenPair[] {
  return (text ? text.split('&') : []).map((pair) => {
    const at = pair.indexOf('=');
    return at < 0 ? { name: pair } : { name: pair.slice(0, at), value: pair.slice(at + 1) };
  });
}

function decodePair({ name, value = '' }: WrittenPair): Field {
  return { name: decodeComponent(name), value: decodeComponent(value), enabled: true };
}

/** The rows of a query string or URL-encoded form. */
export function readPairs(text: string): Field[] {
  return splitPairs(text).map(decodePair);
}

/** Writes the enabled rows. Every name and value that `before` already held keeps its spelling from there. */
export function writePairs(rows: readonly Field[], before = ''): string {
  const unused = splitPairs(before).map((written) => ({ written, ...decodePair(written) }));
  const take = (matches: (old: Field) => boolean): (typeof unused)[number] | undefined => {
    const at = unused.findIndex(matches);
    return at < 0 ? undefined : unused.splice(at, 1)[0];
  };
  const enabled = rows.filter((row) => row.enabled);
  // Untouched rows choose first, so that an edited row cannot take their spelling.
  const untouched = enabled.map((row) => take((old) => old.name === row.name && old.value === row.value));
  return enabled
    .map((row, at) => {
      const old = untouched[at] ?? take(({ name, value }) => name === row.name || value === row.value);
      const name = old?.name === row.name ? old.written.name : encodeComponent(row.name);
      const spelled = row.spelling && decodeComponent(row.spelling) === row.value && row.spelling;
      const value = old?.value === row.value ? old.written.value : spelled || encodeComponent(row.value);
      return value === undefined ? name : `${name}=${value}`;
    })
    .join('&');
}

/** Cuts a URL as typed, which need not be valid yet. `fragment` keeps its `#`. */
export function splitUrl(url: string): { base: string; query: string; fragment: string } {
  const [, base = '', query = '', fragment = ''] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(url) ?? [];
  return { base, query, fragment };
}

export function withQuery(url: string, query: string): string {
  const { base, fragment } = splitUrl(url);
  return base + (query && `?${query}`) + fragment;
}
