import { expect } from 'chai';
import fc from 'fast-check';
import { END, EVERYTHING } from '../../../core/selection/position';
import { wordIn } from '../../../core/selection/word-in';
import { BitSet } from '../../../core/tree/bit-set';
import { Folds } from '../../../core/tree/folds';
import { Piece } from '../../../core/tree/row';
import { keyOrder } from '../../../core/tree/row-order';
import { lineFrom, spanAt } from '../../../core/tree/spans';
import { writeSpan } from '../../../core/tree/write-span';
import { runToEnd } from '../../../core/work';
import { toggle } from '../../../worker/document/engine/open-strings';
import { anyJson, modelOf, rowsOf } from './draw-tree';

const { Lead, Key, Value, Tail, Decoded } = Piece;
const copy = (model, ...span) => runToEnd(writeSpan(model, span, '  ')).text();

describe('a span of the tree', () => {
  it('is the same lines as JSON.stringify writes, whatever is folded', () => {
    const property = fc.property(anyJson, fc.nat(), fc.nat(), (value, one, other) => {
      const text = JSON.stringify(value, null, 2);
      const model = modelOf(JSON.stringify(value), 1);
      expect(copy(model, ...EVERYTHING)).to.equal(text);

      const all = text.split('\n');
      const [first, last] = [one % all.length, other % all.length].sort((a, b) => a - b);
      const lines = all.slice(first, last + 1);
      const margin = Math.min(...lines.map((line) => line.search(/[^ ]/)));
      expect(copy(model, [first, Lead, 0], [last, Tail, END])).to.equal(
        lines.map((line) => line.slice(margin)).join('\n'),
      );
    });
    fc.assert(property, { seed: 12, numRuns: 300 });
  });

  const SAMPLE = '{"k\\u00e9y":"a\\n\\u00e9z","n":1.50}';
  for (const [what, start, end, text] of [
    ['part of a string as its text', [1, Value, 1], [1, Value, 3], '\né'],
    ['a key as its text', [1, Lead, 1], [1, Key, 3], 'kéy'],
    ['whole strings as written', [1, Lead, 0], [1, Tail, 1], '"k\\u00e9y": "a\\n\\u00e9z"'],
    ['cut strings escaped, beside other text', [1, Value, 1], [2, Value, 3], '\\néz",\n"n": 1.5'],
    ['a line end, up to the start of a row', [2, Lead, 0], [3, Lead, 0], '"n": 1.50\n'],
  ])
    it(`gives ${what}`, () => expect(copy(modelOf(SAMPLE), start, end)).to.equal(text));

  it('is valid JSON for all of a document that is cut, loose or a list of records', () => {
    for (const [text, value] of [
      ['{"a":[1,{"b":[2,', { a: [1, { b: [2] }] }],
      ['{"a":[[1],', { a: [[1]] }],
      ['{"a":1, /* why */ "b":2,}', { a: 1, b: 2 }],
      ['{"n":1}\n{oops\n{"n":2}\n', [{ n: 1 }, '{oops', { n: 2 }]],
    ])
      expect(JSON.parse(copy(modelOf(text), ...EVERYTHING))).to.eql(value);
  });

  it('follows the order and the filter that are shown', () => {
    const model = modelOf('{"c":1,"b":2,"a":3}');
    model.setOrder(runToEnd(keyOrder(model.index)));
    const kept = new BitSet();
    for (const node of [0, 2, 3, 4]) kept.set(node);
    model.setFilter({ kept, folds: new Folds(null) });
    expect(copy(model, ...EVERYTHING)).to.equal('{\n  "a": 3,\n  "b": 2\n}');
  });

  it('counts a fold as one line', () => {
    const model = modelOf('[[1,2],3]', 1);
    expect(copy(model, ...spanAt(model, [4, Tail, 0], 'line'))).to.equal('[\n  1,\n  2\n],');
    expect(copy(model, ...lineFrom(model, [1], 1).span)).to.equal('3');
    expect(lineFrom(model, [END], END).line).to.equal(3);
  });

  it('gives decoded JSON from inside it, and the string from outside', () => {
    const model = modelOf('["{\\"a\\":1.0}",2]');
    toggle(model, [1], 'decoded');
    expect(copy(model, ...spanAt(model, [1, Decoded, 1, Key, 0], 'line'))).to.equal('"a": 1.0');
    expect(copy(model, [1, Decoded, 1, Key, 0], [2, Tail, 0])).to.equal('"{\\"a\\":1.0}",\n2');
  });

  it('takes a text without spaces as one word, and a word of prose without its punctuation', () => {
    for (const [text, at, word] of [
      ['a.b-c/d?', 2, 'a.b-c/d?'],
      ['see (https://a.test/b), then', 9, 'https://a.test/b'],
      ['one two', 7, 'two'],
    ])
      expect(text.slice(...wordIn(text, at))).to.equal(word);
  });
});

describe('what a row says of its value', () => {
  it('previews as many members of a folded object as fit', () => {
    const record = { id: 1, tags: [1], none: {}, name: 'n'.repeat(900), more: 'm'.repeat(20) };
    const { members, hasMore } = rowsOf(modelOf(JSON.stringify(record), 0))[0].preview;
    expect(members.map(({ value }) => value.text)).to.eql(['1', '[…]', '{}', 'n'.repeat(28)]);
    expect(hasMore).to.equal(true);
  });

  it('offers to decode only JSON and tokens', () => {
    const texts = ['[1]', '[1] Notes', '{}', '{{name}}', 'eyJhIjoxfQ', 'Bearer eyJhIjoxfQ.eyJhIjoxfQ.x'];
    const rows = rowsOf(modelOf(JSON.stringify(texts))).slice(1, -1);
    expect(rows.map(({ holds = '' }) => holds)).to.eql(['JSON', '', '', '', '', 'JWT']);
  });

  it('says why a long string that starts as JSON does not unfold', () => {
    const model = modelOf(JSON.stringify([`[${'1,'.repeat(400)}x]`]));
    expect(() => toggle(model, [1], 'decoded')).to.throw(/does not go on as JSON: \w/);
  });
});
