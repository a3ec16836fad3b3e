import * as v from 'valibot';
import type { Path } from '../../json/path';
import { formatPath } from '../../json/path-syntax';
import { excerpt } from './notes';

/** Checks a value that lies at `path` in a file, and throws an error with the JSONPath of the first fault. */
export function checkShape<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  path: Path = [],
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const steps = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? key : String(key)));
  const place = formatPath([...path, ...steps], 'jsonpath');
  if (issue.input === undefined) throw new Error(`${place} is missing.`);
  const expected = issue.kind === 'validation' ? issue.message : describeType(issue.expected ?? '');
  throw new Error(`${place} should be ${expected}, but is ${describeType(excerpt(issue.received))}.`);
}

const TYPE_NAMES = new Map([
  ['Object', 'an object'],
  ['Array', 'a list'],
  ['string', 'text'],
  ['number', 'a number'],
  ['boolean', 'true or false'],
]);

function describeType(type: string): string {
  return TYPE_NAMES.get(type) ?? type;
}

/** A member of what may be an object, for a format's first look at a file. */
export function memberOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;
}
