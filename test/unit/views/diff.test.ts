import { expect } from 'chai';
import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { compareDocuments } from '../../../core/diff/compare-documents';
import { writePatch } from '../../../core/diff/describe-changes';
import { copyIndex, indexFrom } from '../../../core/json/index-copy';
import { parseDocument } from '../../../core/json/text';
import { jsonText } from '../../../core/json/write-json';
import { runToEnd } from '../../../core/work';

const compare = (...texts) => runToEnd(compareDocuments(...texts.map((text) => parseDocument(text).index)));
const patchText = (before, after) => runToEnd(writePatch(compare(before, after))).text();
const patchOf = (...values) => JSON.parse(patchText(...values.map((value) => JSON.stringify(value))));

// Few keys and scalars, so that two values have much in common.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 2, '1', '水\n', null, true),
    fc.array(tie('value'), { maxLength: 7 }),
    fc.dictionary(fc.constantFrom('id', 'a/b', '~', '', '0'), tie('value'), { noNullPrototype: true }),
  ),
}));

describe('comparing documents', () => {
  it('takes a copy of an index for the index itself, and leaves the original whole', () => {
    for (const text of [`[${'"水",'.repeat(300_000)}1]`, "{'a':1}\n[2]\n", '7']) {
      const { index } = parseDocument(text);
      const copy = runToEnd(copyIndex(index));
      const moved = indexFrom(structuredClone(copy, { transfer: [copy.bytes.buffer] }));
      expect(runToEnd(compareDocuments(moved, index)).changes).to.eql([]);
      expect(jsonText(moved)).to.equal(jsonText(index));
    }
  });

  it('writes a patch that turns the first into the second', () => {
    const turnsInto = (before, after) => {
      const { newDocument } = jsonPatch.applyPatch(structuredClone(before), patchOf(before, after), true);
      expect(newDocument).to.eql(after);
    };
    fc.assert(fc.property(fc.array(value), fc.array(value), turnsInto), { seed: 1, numRuns: 1500 });
  });

  it('takes one insertion for one change', () => {
    const isOneChange = (items, item, at) =>
      patchOf(items, items.toSpliced(at % (items.length + 1), 0, item)).length === 1;
    fc.assert(fc.property(fc.array(value), value, fc.nat(), isOneChange), { seed: 1, numRuns: 300 });
  });

  it('follows records by id when all of them changed', () => {
    const records = (seen) => Array.from({ length: 3000 }, (_, id) => ({ id, seen }));
    const patch = patchOf(records(1), records(2).toSpliced(7, 0, { id: 'new' }));
    expect(patch).to.have.length(3001);
    expect(patch[7]).to.eql({ op: 'add', path: '/7', value: { id: 'new' } });
  });

  it('finds the few changes in a long list, however its items are written', () => {
    const records = Array.from({ length: 3000 }, (_, id) => ({ id, n: id % 7 }));
    const edited = ['first', ...records.with(1500, { n: 9, id: 1500 }).with(1501, { n: 3, id: 1501 }), 0];
    const expected = [
      { op: 'add', path: '/0', value: 'first' },
      { op: 'replace', path: '/1501/n', value: 9 },
      { op: 'add', path: '/3001', value: 0 },
    ];
    expect(patchOf(records, edited)).to.eql(expected);
    expect(JSON.parse(patchText(JSON.stringify(records, null, 1), JSON.stringify(edited)))).to.eql(expected);
    const zeros = Array(3000).fill(0);
    expect(patchOf([1, ...zeros], [...zeros, 1])).to.have.length(2);
  });

  it('ignores key order and spelling, but no digit', () => {
    expect(patchText('{"a":1.0,"b":"\\u00e9"}', '{"b":"é","a":1}')).to.equal('[]');
    expect(patchText('9007199254740992', '9007199254740993.0')).to.equal(
      '[\n  {"op":"replace","path":"","value":9007199254740993.0}\n]',
    );
  });

  it('goes 9,000 levels deep', () => {
    const nested = (leaf) => `${'[0,'.repeat(9000)}${leaf}${']'.repeat(9000)}`;
    expect(compare(nested(1), nested(2)).changes).to.have.length(1);
  });
});
