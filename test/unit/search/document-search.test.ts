import { expect } from 'chai';
import fc from 'fast-check';
import { pathOf } from '../../../core/json/path';
import { findInText } from '../../../core/raw/find-in-text';
import { DocumentSearch } from '../../../core/search/document-search';
import { literalFinder } from '../../../core/search/find-matches';
import { cutBatch, searchBatch } from '../../../core/search/row-batch';
import { patternOf } from '../../../core/search/search-query';
import { keyOrder } from '../../../core/tree/row-order';
import { runToEnd } from '../../../core/work';
import { draw, modelOf } from '../tree/draw-tree';

async function search(model, text, options = {}) {
  const query = { text, scope: 'both', matchCase: false, isRegex: false, ...options };
  const inBatches = (from, to, matches) =>
    searchBatch(cutBatch(model.index, from, to, query)).forEach((spot) => matches.add(from * 2 + spot));
  const found = new DocumentSearch(
    model,
    query,
    query.isRegex ? inBatches : literalFinder(model.index, query),
  );
  while (!found.isCaughtUp) await found.step();
  return found;
}

const count = async (json, text, options) => (await search(modelOf(json), text, options)).matches.count;

describe('search', () => {
  for (const [json, text, options, expected] of [
    ['{"u":"\\u00e9"}', 'é', {}, 1],
    ['{"u":"\\u00e9"}', 'u00', {}, 0],
    ['["a\\nb","n"]', 'n', {}, 1],
    ['["a\\/b"]', 'a/b', {}, 1],
    ['["say \\"hi\\""]', '"hi"', {}, 1],
    ['["É","é"]', 'é', {}, 2],
    ['["É","é"]', 'é', { matchCase: true }, 1],
    ['["ΟΔΟΣ","οδος"]', 'οδοσ', {}, 2],
    ['{"id":"id id"}', 'id', {}, 3],
    ['{"id":"id id"}', 'id', { scope: 'keys' }, 1],
    ['{"id":"id id"}', 'id', { scope: 'values' }, 2],
    ['[9223372036854775807,2.5E+7,3.10]', '75807', {}, 1],
    ['[3.10,3.1,3010]', '3.10', {}, 1],
    ['{"a":1,"b":2}', ',', {}, 0],
    ...['"id": 150', '"id":150', '  "id" : 150,', 'id: 150', '"tags"', '"tags":', '"tags": []'].map(
      (text) => ['{"id":150,"tags":[ ],"ids":"150"}', text, {}, 1],
    ),
    ['{"id":"150"}', '"id": 150', {}, 0],
    ['{"name":"Bo","nick":"Bob"}', '"bo"', {}, 1],
    ['{"name":"Bo"}', 'name:Bo', {}, 1],
    ['{"n\\u0061me":"\\u00e9"}', '"name": "é"', {}, 1],
    ['{"id":"id"}', '"id"', { scope: 'keys' }, 1],
    ['{"id":"id"}', '"id"', { scope: 'values' }, 1],
    ['{"a":"","b":"x"}', '""', {}, 1],
    ['["a\\nb","a\\\\nb","anb"]', 'a\\nb', {}, 2],
    ['{"at":"12:30"}', '12:30', {}, 1],
    ['{"a":1}', ':', {}, 0],
    ['[1 /* note */]', 'note', {}, 0],
    ['["aaaa"]', 'aa', {}, 2],
    ['["ab","cab",12]', '^ab|\\d$', { isRegex: true }, 2],
    ['["ab"]', 'x*', { isRegex: true }, 0],
    ['["水a"]', '\\p{Script=Han}', { isRegex: true }, 1],
    ['{"n":1}\noops\n{"n":2}', 'oops$', { isRegex: true }, 1],
  ])
    it(`finds ${text} ${expected} times in ${json} ${JSON.stringify(options)}`, async () => {
      expect(await count(json, text, options)).to.equal(expected);
    });

  it('counts as a search of the decoded text does, however the text is escaped', async () => {
    const text = (least, most) =>
      fc.string({ unit: fc.constantFrom(...'abAB"\\/\néÉß水😀n'), minLength: least, maxLength: most });
    const escapeAll = (json) =>
      json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    await fc.assert(
      fc.asyncProperty(
        fc.dictionary(text(0, 6), text(0, 40)),
        text(1, 2),
        fc.boolean(),
        fc.boolean(),
        async (value, needle, matchCase, isEscaped) => {
          const json = isEscaped ? escapeAll(JSON.stringify(value)) : JSON.stringify(value);
          const pattern = patternOf({ text: needle, matchCase });
          const expected = Object.entries(value)
            .flat()
            .flatMap((part) => part.match(pattern) ?? []).length;
          const found = await count(json, needle, { matchCase });
          // Quotes and backslashes also match those that the tree draws.
          if (/["\\]/.test(needle)) expect(found).to.be.at.least(expected);
          else expect(found).to.equal(expected);
        },
      ),
      { numRuns: 500 },
    );
  });

  it('finds a needle longer than its byte pattern, and matches in every megabyte', async () => {
    const needle = 'a long needle that goes on for more than thirty-two bytes';
    const rows = Array.from({ length: 60_000 }, (_, at) => (at % 1000 ? needle.slice(0, -1) : needle));
    expect(await count(JSON.stringify(rows), needle)).to.equal(60);
    expect(await count(JSON.stringify(rows), 'bytes$', { isRegex: true })).to.equal(60);
  });

  it('names what is wrong with a pattern', () => {
    expect(() => patternOf({ text: '(a', isRegex: true })).to.throw(
      'Invalid regular expression: unterminated group.',
    );
  });

  it('shows the part of a long string that holds the current match', async () => {
    const found = await search(modelOf(JSON.stringify([`pin${'-'.repeat(5000)}pin!`])), 'pin');
    const { text, marks, isCutAtStart } = found.mark(found.choose(1), 'value');
    expect({ text, isCutAtStart }).to.eql({ text: `${'-'.repeat(40)}pin!`, isCutAtStart: true });
    expect(marks).to.eql([{ start: 40, end: 43, isCurrent: true }]);
  });

  it('marks both halves of a match of key and value', async () => {
    const found = await search(modelOf('{"user_id":1500}'), 'id": 150');
    const node = found.choose(0);
    expect(['key', 'value'].map((part) => found.mark(node, part).marks)).to.eql([
      [{ start: 5, end: 7, isCurrent: true }],
      [{ start: 0, end: 3, isCurrent: true }],
    ]);
  });

  it('finds a key and value in raw text, whatever the space between them', () => {
    const bytes = new TextEncoder().encode('{"id":150,"é":{"id" :\n150}}');
    for (const text of ['"id": 150', '"id":150'])
      expect(findInText({ bytes, from: 0, to: bytes.length, query: { text } })).to.eql([1, 9, 16, 26]);
  });

  for (const [name, json, expected] of [
    [
      'the whole of a matching record',
      '[{"name":"Bo","age":3,"pets":[1]},{"name":"Al","age":4}]',
      '[ { "name": "Bo", "age": 3, "pets": […1 }, ]',
    ],
    [
      'the record of a map around a deep match',
      '{"x":{"id":1,"of":{"n":"Bo","m":2}},"y":{"id":2,"of":{}}}',
      '{ "x": { "id": 1, "of": { "n": "Bo", "m": 2 } }, }',
    ],
    [
      'only the match where there is no record',
      '{"names":{"a":"Bo","b":"Al"}}',
      '{ "names": { "a": "Bo", } }',
    ],
  ])
    it(`filters to ${name}`, async () => {
      const model = modelOf(json);
      model.setFilter(runToEnd((await search(model, 'Bo')).filter()));
      expect(draw(model).join(' ').replace(/ +/g, ' ')).to.equal(expected);
    });

  it('steps through matches in the order on screen', async () => {
    const model = modelOf('{"z":"pin","a":"pin"}');
    model.setOrder(runToEnd(keyOrder(model.index)));
    const found = await search(model, 'pin');
    expect([0, 1].map((at) => pathOf(model.index, found.choose(at)))).to.eql([['a'], ['z']]);
  });

  it('filters to matches and their ancestors, and gives the folds back afterwards', async () => {
    const model = modelOf('{"a":[1,{"b":"pin","c":2}],"d":[3],"pins":[4,5]}', 1);
    model.setFilter(runToEnd((await search(model, 'pin')).filter()));
    expect(draw(model)).to.eql([
      '{',
      '  "a": [',
      '    {',
      '      "b": "pin",',
      '      "c": 2',
      '    }',
      '  ],',
      '  "pins": […2',
      '}',
    ]);
    model.setFilter(undefined);
    expect(draw(model)).to.eql(['{', '  "a": […2,', '  "d": […1,', '  "pins": […2', '}']);
  });
});
