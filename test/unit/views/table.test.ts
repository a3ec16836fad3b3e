import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import { pathOf } from '../../../core/json/path';
import { Kind } from '../../../core/json/tag';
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

  const LOCK = readFileSync(new URL('../../../package-lock.json', import.meta.url), 'utf8');
  const MAP = '{"m":{"a":{"x":1},"b":{"y":1},"c":{"y":2},"d":{"y":3,"l":[{"u":1}]}}}';
  for (const [name, text, selected, expected] of [
    ['a selected map', MAP, 1, ['m']],
    ['a map, not a list in one of its records', MAP, 0, ['m']],
    ['the packages of a lock file', LOCK, 0, ['packages']],
    ['a list that a map only groups', '{"a":{"l":[{},{},{}]},"b":{"l":[{}]}}', 0, ['a', 'l']],
    ['many plain members', JSON.stringify({ ...[...'abcdefghij'] }), 0, []],
    [
      'nothing of unlike members',
      '{"user":{"id":1,"name":"x"},"order":{"id":2,"sum":3,"at":4}}',
      0,
      undefined,
    ],
  ])
    it(`chooses ${name}`, () => {
      const { index } = parseDocument(text);
      expect(findArrays(index, selected).map((node) => pathOf(index, node))[0]).to.eql(expected);
    });

  it('gives an empty record no column, unless all are empty', () => {
    expect(cellsOf('[{"a":1},{}]')).to.eql([['a'], ['1'], ['']]);
    expect(cellsOf('[{"a":{"b":1}},{"a":{}}]')[0]).to.eql(['a.b']);
    expect(cellsOf('[{}]')).to.eql([['(value)'], ['{}']]);
  });

  it('finds the cell that holds a node, in the order shown', () => {
    const { index } = parseDocument('{"l":[{"a":2,"b":[7]},{"a":1}],"z":0}');
    const table = runToEnd(TableModel.of(index, 1));
    const nodes = [...Array(index.rowCount).keys()].filter((row) => index.kind(row) !== Kind.Close);
    const placeOf = (path) => table.placeOf(nodes.find((node) => pathOf(index, node).join() === path));
    table.order = runToEnd(table.orderBy({ column: 0, isDescending: false }));
    expect(['l,0,b,0', 'l,1', 'l', 'z'].map(placeOf)).to.eql([
      { row: 1, column: 1 },
      { row: 0, column: -1 },
      undefined,
      undefined,
    ]);
    table.kept = Uint32Array.of(1);
    expect(['l,0,a', 'l,1,a'].map(placeOf)).to.eql([{ row: 0, column: 0 }, undefined]);
  });

  it('puts the keys that few of a map’s records have last', () => {
    const records = Array.from({ length: 20 }, (_, at) => [`r${at}`, at ? { v: at } : { name: 'x', v: 0 }]);
    expect(cellsOf(JSON.stringify(Object.fromEntries(records)))[0]).to.eql(['(key)', 'v', 'name']);
  });

  it('keeps an object in one cell if its keys are data', () => {
    const packages = Array.from({ length: 20 }, (_, at) => ({
      engines: { node: at },
      bin: { [`b${at}`]: at },
    }));
    expect(cellsOf(JSON.stringify(packages))[0]).to.eql(['engines.node', 'bin']);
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
