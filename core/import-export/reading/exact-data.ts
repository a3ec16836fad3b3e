// Parsed JSON or YAML that can be written again with every digit, and with its keys in their order.

/** A number that a double would round or spell otherwise, such as `9007199254740993` or `1.10`. */
export class ExactNumber {
  /** `text` is a JSON number. */
  constructor(readonly text: string) {}

  valueOf(): number {
    return Number(this.text);
  }

  toString(): string {
    return this.text;
  }

  toJSON(): number {
    return Number(this.text);
  }
}

/** A plain number wherever that changes no character. */
export function exactNumber(text: string): number | ExactNumber {
  const number = Number(text);
  return String(number) === text ? number : new ExactNumber(text);
}

/** Deeper data would overflow the stack of a reader that recurses. */
export const DEEPEST_DATA = 500;

export type DataObject = Record<string, unknown>;

export function isDataObject(value: unknown): value is DataObject {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber)
  );
}

/** JavaScript puts keys such as "200" first, in rising order. Only objects with such keys are listed. */
const writtenOrders = new WeakMap<object, string[]>();

/** As `Object.fromEntries`, and `entriesOf` gives them back in this order. */
export function dataObject(entries: readonly (readonly [string, unknown])[]): DataObject {
  const object = Object.fromEntries(entries);
  if (entries.some(([key]) => /^\d+$/.test(key)))
    writtenOrders.set(object, [...new Set(entries.map(([key]) => key))]);
  return object;
}

export function entriesOf(object: DataObject): [string, unknown][] {
  return writtenOrders.get(object)?.map((key) => [key, object[key]]) ?? Object.entries(object);
}

/** As `JSON.stringify`. An empty `indent` writes one line. */
export function writeExactJson(value: unknown, indent = '  ', margin = '\n'): string {
  if (value instanceof ExactNumber) return value.text;
  const inner = indent && margin + indent;
  const wrap = (open: string, members: string[], close: string): string =>
    members.length === 0
      ? open + close
      : open + inner + members.join(`,${inner}`) + (indent && margin) + close;
  const write = (member: unknown): string => writeExactJson(member, indent, inner);
  if (Array.isArray(value)) return wrap('[', value.map(write), ']');
  if (!isDataObject(value)) return JSON.stringify(value ?? null);
  const members = entriesOf(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${JSON.stringify(key)}:${indent && ' '}${write(member)}`);
  return wrap('{', members, '}');
}

/** A text as it is, nothing for null, and anything else as JSON. */
export function dataText(value: unknown): string {
  return typeof value === 'string'
    ? value
    : value === undefined || value === null
      ? ''
      : writeExactJson(value, '');
}
