// Other clients leave members out, or write null or a number, where they mean a text, a list or an object.
import * as v from 'valibot';
import { ExactNumber } from '../reading/exact-data';

export const text = v.pipe(
  v.nullish(v.unknown(), ''),
  v.transform((value) =>
    value instanceof ExactNumber || typeof value === 'number' || typeof value === 'boolean'
      ? String(value)
      : value,
  ),
  v.string(),
);

export function flag(usual: boolean): v.GenericSchema<unknown, boolean> & { readonly default?: unknown } {
  return v.nullish(
    v.pipe(
      v.unknown(),
      v.transform((value) => (value === 'true' || value === 'false' ? value === 'true' : value)),
      v.boolean(),
    ),
    usual,
  );
}

export function listOf<Item extends v.GenericSchema>(
  item: Item,
): v.NullishSchema<v.ArraySchema<Item, undefined>, readonly []> {
  return v.nullish(v.array(item), [] as const);
}

/** An object that may be missing, so each of its members must have a default. */
export function group<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const given: v.GenericSchema<unknown, v.InferOutput<v.ObjectSchema<Entries, undefined>>> = v.object(
    entries,
  );
  return v.nullish(given, () => ({}));
}

/** Texts by name, such as the settings of one kind of auth. */
export function texts<const Name extends string>(...names: Name[]): Record<Name, typeof text> {
  return Object.fromEntries(names.map((name) => [name, text])) as Record<Name, typeof text>;
}
