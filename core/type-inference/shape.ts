export type Scalar = 'string' | 'integer' | 'number' | 'boolean' | 'null';

/** All the values that were seen in one place, such as under one key in every item of an array. */
export interface Shape {
  scalars: Set<Scalar>;
  /** An integer here is beyond what a double holds exactly. */
  hasBigInteger?: boolean;
  /** The items of every array here. */
  items?: Shape;
  object?: ObjectShape;
  /** It is nested too deeply to be described. */
  isAnything?: boolean;
}

export interface ObjectShape {
  count: number;
  fields: Map<string, Field>;
  /** Set in place of `fields` when the keys are data, such as ids. */
  values?: Shape;
}

export interface Field {
  shape: Shape;
  /** How many of the objects have it. */
  count: number;
}

export const emptyShape = (): Shape => ({ scalars: new Set() });

export const isRequired = (field: Field, object: ObjectShape): boolean => field.count === object.count;

/** `integer` counts only while no other number was seen. */
export function scalarsOf({ scalars }: Shape): Scalar[] {
  const all: Scalar[] = ['string', scalars.has('number') ? 'number' : 'integer', 'boolean', 'null'];
  return all.filter((scalar) => scalars.has(scalar));
}

/** Gives up an object's fields for one shape of all its values. */
export function makeDictionary(object: ObjectShape): Shape {
  const values = (object.values ??= emptyShape());
  for (const { shape } of object.fields.values()) merge(values, shape);
  object.fields.clear();
  return values;
}

function merge(into: Shape, from: Shape): void {
  for (const scalar of from.scalars) into.scalars.add(scalar);
  into.hasBigInteger ||= from.hasBigInteger;
  into.isAnything ||= from.isAnything;
  if (from.items) merge((into.items ??= emptyShape()), from.items);
  if (!from.object) return;
  if (!into.object) return void (into.object = from.object);
  const { object } = into;
  object.count += from.object.count;
  if (object.values || from.object.values) return merge(makeDictionary(object), makeDictionary(from.object));
  for (const [key, field] of from.object.fields) {
    const known = object.fields.get(key);
    if (!known) object.fields.set(key, field);
    else {
      known.count += field.count;
      merge(known.shape, field.shape);
    }
  }
}
