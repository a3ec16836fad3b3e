import { areAlike } from '../json/is-map';
import { makeDictionary, type ObjectShape, type Shape } from './shape';

/** Fewer alike records are more often named parts, such as `billing` and `shipping`. */
const LEAST_RECORDS = 4;
const LEAST_DATA_KEYS = 3;
const MANY_KEYS = 8;
/** An id, a date, a path or a package's name, which no programmer would choose for a field. */
const DATA_KEY = /^\d+$|\d\d|\//;

/** Equal for shapes of one type. Empty for `null` alone, which fits any. */
function typeOf({ object, items, scalars }: Shape): string {
  const types = [...scalars].map((scalar) => (scalar === 'integer' ? 'number' : scalar));
  const own = new Set(
    [object && 'object', items && 'array', ...types].filter((type) => type && type !== 'null'),
  );
  return [...own].sort().join();
}

/** Its keys are data, and its members of one type. */
function isMap({ fields, count }: ObjectShape): boolean {
  const members = [...fields.values()];
  if (new Set(members.map(({ shape }) => typeOf(shape)).filter(Boolean)).size !== 1) return false;
  const records = members.flatMap(({ shape }) => (shape.object ? [[...shape.object.fields.keys()]] : []));
  if (records.length >= LEAST_RECORDS && areAlike(records)) return true;

  // How many of the keys one of the objects has, on average.
  const filled = members.reduce((sum, field) => sum + field.count, 0) / count / fields.size;
  if (fields.size >= MANY_KEYS && filled < 1 / 4) return true;
  if (count > 1 && filled === 1) return false;
  const dataKeys = [...fields.keys()].filter((key) => DATA_KEY.test(key)).length;
  return dataKeys >= LEAST_DATA_KEYS && dataKeys >= fields.size / (fields.size >= 2 * MANY_KEYS ? 8 : 2);
}

/** Makes a dictionary of each map in a shape. The outer go first, so that the inner are judged by all their kind. */
export function findMaps({ object, items }: Shape): void {
  if (items) findMaps(items);
  if (!object) return;
  if (isMap(object)) makeDictionary(object);
  if (object.values) findMaps(object.values);
  for (const { shape } of object.fields.values()) findMaps(shape);
}
