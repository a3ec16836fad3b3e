import { expect } from 'chai';
import {
  MOST_PRINTED_CHARACTERS,
  MOST_PRINTED_ROWS,
  takeLinesForPrint,
} from '../../../core/print/print-limits';
import { treeLines } from '../../../core/print/print-rows';
import { splitTable } from '../../../core/print/split-table';
import { keyOrder } from '../../../core/tree/row-order';
import { runToEnd } from '../../../core/work';
import { fileNameOf } from '../../../viewer/document/state/connection/file-name';
import { modelOf } from '../tree/draw-tree';

describe('printing', () => {
  it('writes the rows with whole values, in the order and with the folds of the tree', () => {
    const long = 'x'.repeat(5000);
    const model = modelOf(`{"z":[[1,2],3.10,{}],"a":"${long}\\n"}`, 2);
    model.setOrder(runToEnd(keyOrder(model.index)));
    expect([...treeLines(model)]).to.eql([
      '{',
      `  "a": "${long}\\n",`,
      '  "z": [',
      '    [… 2 items],',
      '    3.10,',
      '    {}',
      '  ]',
      '}',
    ]);
  });

  it('says that it is cut only past a limit', () => {
    const isCut = (lines) => takeLinesForPrint(lines).isCut;
    expect([0, 1].map((more) => isCut(Array(MOST_PRINTED_ROWS + more).fill('')))).to.eql([false, true]);
    expect([-1, 1].map((more) => isCut(['x'.repeat(MOST_PRINTED_CHARACTERS + more)]))).to.eql([false, true]);
  });

  it('splits a wide table, and loses no cell', () => {
    const cells = [...'abcdefg'].map((letter) => letter.repeat(30));
    const parts = splitTable([['#', ...cells]]).map(([row]) => row);
    expect(parts.map(([label]) => label)).to.eql(['#', '#', '#']);
    expect(parts.flatMap((row) => row.slice(1))).to.eql(cells);
  });
});

describe('the name of a saved document', () => {
  for (const [url, name] of [
    ['https://api.test/users?p=2', 'users.json'],
    ['https://api.test/users/42', 'users-42.json'],
    ['https://api.test/caf%C3%A9.json', 'café.json'],
    ['https://api.test/', 'api.test.json'],
  ])
    it(`is ${name} for ${url}`, () => expect(fileNameOf(url)).to.equal(name));
});
