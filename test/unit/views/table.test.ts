import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import { pathOf } from '../../../core/json/path';
import { parseDocument } from '../../../core/json/text';
import { findArrays } from '../../../core/table/find-arrays';
import { TableModel } from '../../../core/table/table-model';
import { writeCsv } from '../../../core/table/write-csv';
import { runToEnd } from '../../../core/work';

function cellsOf(text, sort = null) {
  const table = runToEnd(TableModel.of(parseDocument(text).index, 0));
  table.order = runToEnd(table.orderBy(sort));
  const columns = [...table.columns.paths.keys()];
  return parse(runToEnd(writeCsv(table, { columns, separator: ',', guardsDigits: false })).csv.text(), {
    bom: true,
  });
}

describe('tables', () => {
  it('prefers records to a list of scalars', () => {
    const { index } = parseDocument('{"tags":[1,2,3,4,5],"page":{"data":[{"a":1}]}}');
    expect(findArrays(index, 0).map((node) => pathOf(index, node))).to.eql([['page', 'data'], ['tags']]);
  });

  it('gives each value of unlike items a column', () => {
    expect(cellsOf('[{"a":{"b":1},"a.b":2},{"a":3},4]')).to.eql([
      ['(value)', 'a', 'a.b', '["a.b"]'],
      ['', '', '1', '2'],
      ['', '3', '', ''],
      ['4', '', '', ''],
    ]);
  });

  it('sorts by every digit, with null last in both directions', () => {
    const sorted = (isDescending) =>
      cellsOf('[null,9007199254740993,"b",1e400,9007199254740992,"A"]', { column: 0, isDescending })
        .flat()
        .slice(1);
    const rising = ['9007199254740992', '9007199254740993', '1e400', 'A', 'b'];
    expect(sorted(false)).to.eql([...rising, '']);
    expect(sorted(true)).to.eql([...rising.toReversed(), '']);
  });

  it('keeps formulas as text, in keys too, and numbers as numbers', () => {
    expect(cellsOf('[{"=k":"@x","b":" +1","c":-1.50,"d":"a,\\"\\n"}]')).to.eql([
      ["'=k", 'b', 'c', 'd'],
      ["'@x", "' +1", '-1.50', 'a,"\n'],
    ]);
  });
});
