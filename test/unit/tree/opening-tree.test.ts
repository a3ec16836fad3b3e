import { expect } from 'chai';
import fc from 'fast-check';
import { IncomingDocument } from '../../../core/document/incoming-document';
import { DEFAULT_SETTINGS } from '../../../core/settings/settings';
import { describeRows } from '../../../core/tree/describe-rows';
import { DuplicateKeys } from '../../../core/tree/duplicate-keys';
import { openingTree } from '../../../core/tree/opening-tree';
import { TreeModel } from '../../../core/tree/tree-model';

const rowsOf = (model) => describeRows(model, new DuplicateKeys(model.index), 0, 100).rows;

function inWorker(text, isWhole) {
  const document = new IncomingDocument({ pageEncoding: 'UTF-8' });
  document.write(new TextEncoder().encode(text));
  if (isWhole) document.end();
  return document;
}

describe('the tree that a document opens with', () => {
  it("has the worker's rows for any start of strict JSON", () => {
    const containers = fc.oneof(fc.array(fc.jsonValue()), fc.dictionary(fc.string(), fc.jsonValue()));
    fc.assert(
      fc.property(containers, fc.nat(), fc.constantFrom(null, 1), (value, cut, openDepth) => {
        const whole = JSON.stringify(value);
        const text = whole.slice(0, 1 + (cut % (2 * whole.length)));
        const isWhole = text === whole;
        const model = openingTree(text, isWhole, { ...DEFAULT_SETTINGS, openDepth });
        const { index } = inWorker(text, isWhole);
        expect(model ? rowsOf(model) : []).to.eql(rowsOf(new TreeModel(index, openDepth)));
      }),
    );
  });

  for (const text of [
    '{"a":1,}',
    '/**/[1]',
    '[NaN]',
    "['a']",
    "'a'",
    '{"a":1}\n{"a":2}',
    '[1] x',
    'f([1])',
    '[1,',
  ])
    it(`is left to the viewer for ${JSON.stringify(text)}, about which it has something to say`, () => {
      const { notices, faults } = inWorker(text, true).status();
      expect([...notices, ...faults]).not.to.eql([]);
      expect(openingTree(text, true, DEFAULT_SETTINGS)).to.equal(undefined);
    });

  it('sorts keys only once the text is whole, as the viewer does', () => {
    const keys = (isWhole) =>
      rowsOf(openingTree('{"b":1,"a":2}', isWhole, { ...DEFAULT_SETTINGS, sortKeys: true })).flatMap(
        ({ key }) => key?.text ?? [],
      );
    expect([keys(true), keys(false)]).to.eql([
      ['a', 'b'],
      ['b', 'a'],
    ]);
  });
});
