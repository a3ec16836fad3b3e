import { expect } from 'chai';
import fc from 'fast-check';
import { parseStrict } from '../../../core/json/text';
import { TableModel } from '../../../core/table/table-model';
import { runToEnd } from '../../../core/work';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 6 },
    fc.constantFrom(1, null, 'a'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'é', '0', '"'), tie('value')),
  ),
}));

describe("a table's columns", () => {
  it('give the same cell alone as among the others', () =>
    fc.assert(
      fc.property(fc.array(value), (list) => {
        const { items, columns } = runToEnd(
          TableModel.of(parseStrict(Buffer.from(JSON.stringify(list))).index, 0),
        );
        for (const item of items)
          expect(columns.paths.map((_, column) => columns.cellOf(item, column))).to.eql([
            ...columns.cellsOf(item),
          ]);
      }),
    ));

  it('give the last of duplicate keys, where an earlier one stands in the usual place', () => {
    const { index } = parseStrict('[{"a":1,"a":2},{"b":0,"a":3,"a":4},{"a":5},{"b":{"a":6}}]');
    const { items, columns } = runToEnd(TableModel.of(index, 0));
    const cells = [...items].map((item) => columns.cellOf(item, 0));
    expect(cells.map((cell) => (cell < 0 ? '' : index.text(cell)))).to.eql(['2', '4', '5', '']);
  });
});
