// A parameter's value as its `style` and `explode` spell it.
import { decodeComponent, encodeStrictly } from '../../http/encoded-pairs';
import type { Field } from '../../http/request';
import { entriesOf, isDataObject, writeExactJson, type DataObject } from '../reading/exact-data';
import { textOf } from './schemas/data-values';

type Encode = (text: string) => string;
type Pair = [name: string, value: string];

const DELIMITERS = new Map([
  ['spaceDelimited', ' '],
  ['tabDelimited', '\t'],
  ['pipeDelimited', '|'],
]);

export const asWritten: Encode = (text) => text;
export const encodeFully: Encode = (text) => encodeStrictly(text, encodeURIComponent);

/** Leaves what RFC 3986 reserves, but for the marks that would end the value or change its meaning. */
const encodeUnreserved: Encode = (text) =>
  text.replace(/%[\da-f]{2}|[:/?@!$'()*,;]|[^%:/?@!$'()*,;]+|%/gi, (piece) =>
    /^(?:%..|[:/?@!$'()*,;])$/.test(piece) ? piece : encodeFully(piece),
  );

/** No style says how to write a container inside another, so that is JSON. */
export function plainText(value: unknown): string {
  return Array.isArray(value) || isDataObject(value) ? writeExactJson(value, '') : textOf(value);
}

function piecesOf(value: unknown, explode: boolean, encode: Encode): string[] {
  if (!isDataObject(value)) return [value].flat().map((item) => encode(plainText(item)));
  const pairs = entriesOf(value).map(([key, member]) => [encode(key), encode(plainText(member))]);
  return explode ? pairs.map((pair) => pair.join('=')) : pairs.flat();
}

/** For a path or a header: `simple`, `label` or `matrix`. */
export function serializeText(name: string, value: unknown, rules: DataObject, encode: Encode): string {
  const explode = rules.explode === true;
  const pieces = piecesOf(value, explode, encode);
  if (rules.style === 'label') return `.${pieces.join(explode ? '.' : ',')}`;
  if (rules.style !== 'matrix') return pieces.join(encode(DELIMITERS.get(textOf(rules.style)) ?? '') || ',');
  const named = (text: string): string => `;${encode(name)}${text && `=${text}`}`;
  if (!explode) return named(pieces.join());
  return pieces.map((piece) => (isDataObject(value) ? `;${piece}` : named(piece))).join('');
}

function deepPairs(name: string, value: unknown, encode: Encode): Pair[] {
  const children = isDataObject(value)
    ? entriesOf(value)
    : Array.isArray(value) && [...(value as unknown[]).entries()];
  if (!children) return [[encode(name), encode(plainText(value))]];
  return children.flatMap(([key, child]) => deepPairs(`${name}[${key}]`, child, encode));
}

/** For a query, a cookie or a form: `form`, `spaceDelimited`, `pipeDelimited` or `deepObject`. */
export function serializePairs(
  name: string,
  value: unknown,
  rules: DataObject,
  encode = rules.allowReserved === true ? encodeUnreserved : encodeFully,
): Pair[] {
  const style = textOf(rules.style) || 'form';
  if (style === 'deepObject') return deepPairs(name, value, encode);
  if (!(rules.explode ?? style === 'form'))
    return [[encode(name), serializeText(name, value, { style }, encode)]];
  if (isDataObject(value))
    return entriesOf(value).map(([key, member]) => [encode(key), encode(plainText(member))]);
  return piecesOf(value, true, encode).map((piece) => [encode(name), piece]);
}

/** The text of a query or form, and its rows that are switched off. */
export class PairList {
  private readonly written: string[] = [];
  readonly disabled: Field[] = [];

  /** `pairs` are encoded. A parameter whose value gives none still gets a row, which is off. */
  add(name: string, pairs: Pair[], enabled: boolean): void {
    if (pairs.length === 0) this.disabled.push({ name, value: '', enabled: false });
    for (const [key, value] of pairs) {
      const row = { name: decodeComponent(key), value: decodeComponent(value), enabled };
      if (enabled) this.written.push(`${key}=${value}`);
      else this.disabled.push(value === encodeURIComponent(row.value) ? row : { ...row, spelling: value });
    }
  }

  get text(): string {
    return this.written.join('&');
  }
}
