import * as v from 'valibot';

/** Turns a value of one version into the next. */
export type Upgrader = (older: unknown) => unknown;

export interface Format<Value> {
  schema: v.GenericSchema<unknown, Value>;
  /** The first turns version 1 into 2, and so on. With none, the format is at version 1. */
  upgraders: readonly Upgrader[];
}

export function versionOf({ upgraders }: Pick<Format<unknown>, 'upgraders'>): number {
  return upgraders.length + 1;
}

export function newerVersionError(what: string): Error {
  return new Error(
    `${what} came from a newer version of Verbatim JSON. Nothing was changed. Update the extension to go on.`,
  );
}

/** Brings a value up to date and checks it. `what` begins the error's sentence: "This backup". */
export function readVersioned<Value>(
  format: Format<Value>,
  version: number,
  value: unknown,
  what: string,
): Value {
  if (version > versionOf(format)) throw newerVersionError(what);
  const current = format.upgraders.slice(version - 1).reduce((older, upgrade) => upgrade(older), value);
  return checkShape(format.schema, current, what);
}

/** Throws an error that names the first place where a value is not of the schema's shape. */
export function checkShape<Value>(
  schema: v.GenericSchema<unknown, Value>,
  value: unknown,
  what: string,
): Value {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], input, expected, type }] = result.issues;
  const place = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const fault = input === undefined ? 'is missing' : `should be ${expected ?? type}`;
  throw new Error(`${what} cannot be read: $${place} ${fault}. Nothing was changed.`);
}
