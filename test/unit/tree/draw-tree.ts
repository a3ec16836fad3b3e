import fc from 'fast-check';
import { resolvePath } from '../../../core/json/path';
import { Kind } from '../../../core/json/tag';
import { parseDocument } from '../../../core/json/text';
import { describeRows } from '../../../core/tree/describe-rows';
import { DuplicateKeys } from '../../../core/tree/duplicate-keys';
import { TreeModel } from '../../../core/tree/tree-model';

export const modelOf = (text, openDepth = null) => new TreeModel(parseDocument(text).index, openDepth);

export const nodeAt = (model, ...path) => resolvePath(model.index, path);

export const rowsOf = (model, first = 0, count = 1e9) =>
  describeRows(model, new DuplicateKeys(model.index), first, count).rows;

/** The visible rows as indented text. With no fold it is what `JSON.stringify(value, null, 2)` gives. */
export function draw(model, first = 0, count = 1e9) {
  return rowsOf(model, first, count).map(({ depth, key, kind, value, childCount, hasComma }) => {
    const shown = kind === Kind.String ? JSON.stringify(value.text) : value.text;
    const name = key ? `${JSON.stringify(key.text)}: ` : '';
    return `${'  '.repeat(depth)}${name}${shown}${childCount === undefined ? '' : `…${childCount}`}${hasComma ? ',' : ''}`;
  });
}

export const anyJson = fc.jsonValue({ stringUnit: 'binary', maxDepth: 5 });

/** Thousands of rows, so that spans saturate and searches cross blocks. */
export const largeJson = fc
  .array(fc.tuple(fc.jsonValue({ maxDepth: 3 }), fc.integer({ min: 0, max: 3000 })), {
    minLength: 1,
    maxLength: 4,
  })
  .map((groups) => groups.map(([value, count]) => ({ items: Array(count).fill(value), after: value })));
