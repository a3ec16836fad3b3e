import { expect } from 'chai';
import fc from 'fast-check';
import { parseDocument } from '../../../core/json/text';
import { jsonText } from '../../../core/json/write-json';
import { compareNumbers } from '../../../core/query/compare-numbers';
import { Effort } from '../../../core/query/regexp/effort';
import { Evaluation } from '../../../core/query/evaluation';
import { selectNodes } from '../../../core/query/jsonpath';
import { parseJsonPath } from '../../../core/query/parse-jsonpath';
import { Patterns } from '../../../core/query/regexp/patterns';
import { writeResults } from '../../../core/query/write-results';
import { runToEnd } from '../../../core/work';

function select(json, path) {
  const { index } = parseDocument(json);
  return selectNodes(index, path).map((node) => jsonText(index, node));
}

describe('JSONPath', () => {
  for (const [json, path, expected] of [
    ['[9007199254740992,9007199254740993]', '$[?@ == 9007199254740993]', ['9007199254740993']],
    ['[0.50,0.6,"0.5"]', "$[?@ == 0.5 || @ == ' 0.5']", ['0.50']],
    ['[1e400,1e401,NaN]', '$[?@ > 1e400]', ['1e401']],
    ['{"op":1,"op":2}', '$.op', ['2']],
    ['["\uffff","😀"]', "$[?@ > '\uffff']", ['"😀"']],
    ['{"n":1}\n{"n":2}', '$[-1].n', ['2']],
    ['', '$', []],
  ])
    it(`${path} of ${json}`, () => expect(select(json, path)).to.eql(expected));

  for (const [path, message] of [
    ['$.', 'Column 3: A key or * must follow the dot'],
    ['$[?@.a == 1', 'Column 12: A closing ] is missing'],
    ['$[?@.a == -01]', 'Column 11: -01 is not a JSON number'],
    ['$[?@.a == 1 == 1]', 'A condition cannot be compared'],
    [`$[?${'('.repeat(50_000)}@${')'.repeat(50_000)}]`, 'nested too deeply'],
  ])
    it(`refuses ${path.slice(0, 20)}`, () => expect(() => parseJsonPath(path)).to.throw(message));

  it('descends and compares 9,000 levels', () => {
    const deep = `${'['.repeat(9000)}7${']'.repeat(9000)}`;
    expect(select(deep, '$..[?@ == 7]')).to.eql(['7']);
    expect(select(`[${deep},${deep}]`, '$[?@ == $[0]]')).to.have.length(2);
  });

  it('pauses inside the subquery of a single candidate', () => {
    const { index } = parseDocument(`[[${'0,'.repeat(200_000)}0]]`);
    expect([...new Evaluation(index).select(parseJsonPath('$[?count(@..*) > 1]'))].length).to.be.above(10);
  });

  it('stops writing results at the limit', () => {
    const { index } = parseDocument('[1111,2222,3333]');
    const { json, written } = runToEnd(writeResults(index, [1, 2, 3], 6));
    expect([json.text(), written]).to.eql(['[1111,2222]', 2]);
  });
});

describe('compareNumbers', () => {
  it('orders by value, however it is written', () => {
    const rising = [
      '-Infinity',
      '-1e999',
      '-1e-999',
      '0',
      '0.1',
      '0.10000000000000000001',
      '1e999',
      'Infinity',
      'NaN',
    ];
    for (const [at, one] of rising.entries())
      for (const [to, other] of rising.entries())
        expect(compareNumbers(one, other)).to.equal(Math.sign(at - to));
    expect([compareNumbers('1.10', '11e-1'), compareNumbers('-0', '0.0')]).to.eql([0, 0]);
  });
});

describe('the patterns of match() and search()', () => {
  const test = (...input) => new Patterns(new Effort()).test(...input);

  it('agree with RegExp', () => {
    const { pattern } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('a', 'b', '.', '[^a]', '[a-c]', '\\p{Lu}', '😀'),
        tie('pattern').map((inner) => `(${inner})`),
      ),
      piece: fc.oneof(
        {
          weight: 8,
          arbitrary: fc.tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '{2}', '{0,2}', '{1,}')),
        },
        { weight: 1, arbitrary: fc.constantFrom(['^'], ['$'], ['|']) },
      ),
      pattern: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.flat().join('')),
    }));
    const text = fc.string({ unit: fc.constantFrom('a', 'b', 'C', '\n', '😀'), maxLength: 5 });
    const agrees = (source, subject) =>
      test('search', source, subject) === new RegExp(source, 'u').test(subject) &&
      test('match', source, subject) === new RegExp(`^(?:${source})$`, 'u').test(subject);
    fc.assert(fc.property(pattern, text, agrees), { seed: 1, numRuns: 2000 });
  });

  it('end where backtracking would not, and refuse what is too large', () => {
    expect(test('match', '(a*)*b', 'a'.repeat(100_000))).to.equal(false);
    expect(() => test('match', '((a{99}){99}){99}', 'a')).to.throw('too large');
  });
});
