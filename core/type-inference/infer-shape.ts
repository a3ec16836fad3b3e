import { formatCount } from '../format-quantity';
import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import type { Work } from '../work';
import { findMaps } from './find-maps';
import { emptyShape, makeDictionary, type Field, type ObjectShape, type Shape } from './shape';

/** Shapes are merged and written by recursion, which this bounds. */
const DEEPEST_SHAPE = 48;
export const MOST_FIELDS = 500;
const MOST_FIELDS_IN_ALL = 200_000;
const ROWS_A_STEP = 1 << 12;
const SAFE_DIGITS = 15;

/** A container that is being read. An object has `seen`, so that a duplicate key counts once. */
type Open = { items: Shape } | { object: ObjectShape; seen: Set<Field> };

function addScalar(shape: Shape, index: JsonIndex, node: NodeId): void {
  const kind = index.kind(node);
  if (kind !== Kind.Number)
    return void shape.scalars.add(kind === Kind.Null ? 'null' : kind === Kind.Boolean ? 'boolean' : 'string');
  const text = index.source(node);
  const isInteger = /^-?\d+$/.test(text);
  shape.scalars.add(isInteger ? 'integer' : 'number');
  shape.hasBigInteger ||= isInteger && text.length > SAFE_DIGITS && !Number.isSafeInteger(Number(text));
}

/** The shape of a node, merged over every item of every array in it. */
export function* inferShape(index: JsonIndex, node: NodeId): Work<Shape> {
  const root = emptyShape();
  const open: Open[] = [];
  let fieldCount = 0;

  function shapeFor(row: NodeId): Shape {
    const parent = open.at(-1);
    if (!parent) return root;
    if ('items' in parent) return parent.items;
    const { object, seen } = parent;
    if (object.values) return object.values;
    const key = index.key(row);
    let field = object.fields.get(key);
    if (!field) {
      if (object.fields.size >= MOST_FIELDS) return makeDictionary(object);
      if (++fieldCount > MOST_FIELDS_IN_ALL)
        throw new Error(
          `This node has over ${formatCount(MOST_FIELDS_IN_ALL)} different fields. Select a smaller one.`,
        );
      object.fields.set(key, (field = { shape: emptyShape(), count: 0 }));
    }
    if (!seen.has(field)) field.count++;
    seen.add(field);
    return field.shape;
  }

  const end = index.after(node);
  for (let row = node; row < end; row++) {
    if (row % ROWS_A_STEP === 0) yield (row - node) / (end - node);
    const kind = index.kind(row);
    if (kind === Kind.Close) {
      open.pop();
      continue;
    }
    const shape = shapeFor(row);
    if (!index.isContainer(row)) addScalar(shape, index, row);
    else if (open.length === DEEPEST_SHAPE) {
      shape.isAnything = true;
      row = index.after(row) - 1;
    } else if (kind === Kind.Array) {
      const items = (shape.items ??= emptyShape());
      if (index.opens(row)) open.push({ items });
    } else {
      const object = (shape.object ??= { count: 0, fields: new Map() });
      object.count++;
      if (index.opens(row)) open.push({ object, seen: new Set() });
    }
  }
  findMaps(root);
  return root;
}
