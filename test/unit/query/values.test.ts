import { expect } from 'chai';
import fc from 'fast-check';
import { parseExactly } from '../../../content/console/parse-exactly';
import { parseDocument } from '../../../core/json/text';
import { readNumber, readString } from '../../../core/values/readings';
import { textPage } from '../../../core/values/text-page';
import { readMoment, soundsLikeTime } from '../../../core/values/time';

describe('what a value stands for', () => {
  for (const [text, type] of [
    ['{"a":1}', 'json'],
    ['[not json]', undefined],
    ['rgb(1 2 3 / 50%)', 'colour'],
    ['#1234', undefined],
    ['https://shop.example/a.png?v=2', 'image-link'],
    ['Bearer eyJhbGciOiJub25lIn0.eyJhIjoxfQ.', 'jwt'],
    ['www.shop.example', undefined],
    ['aGVsbG8gd29ybGQ=', 'encoded'],
    ['data:text/plain,a%20b', 'encoded'],
    ['delivered', undefined],
    ['password', undefined],
    ['d41d8cd98f00b204e9800998ecf8427e', undefined],
    ['2025-02-30', undefined],
    ['', undefined],
  ])
    it(`"${text}" is ${type ?? 'only itself'}`, () =>
      expect(readString(text, '', true)?.type).to.equal(type));

  it('reads one time in every form', () => {
    for (const text of [
      '1718452800.25',
      '1718452800250',
      '1718452800250999999',
      '2024-06-15 14:00:00.2501+02',
    ])
      expect(readMoment(text).milliseconds, text).to.equal(1718452800250);
    const keys = ['createdAt', 'expires_on', 'exp', 'id', 'format', 'created_by'];
    expect(keys.filter(soundsLikeTime)).to.eql(keys.slice(0, 3));
  });

  it('says when a double would change a number', () => {
    expect(readNumber('9007199254740993')).to.eql([{ type: 'rounded', double: '9007199254740992' }]);
    expect(readNumber('1.10')).to.eql([]);
  });

  it('cuts pages inside no character or escape', () => {
    const unit = fc.constantFrom('a', 'u', '水', '😀', '\\\\', '\\n', '\\u00e9', '\\ud83d\\ude00');
    const isWhole = (pieces, size) => {
      const json = `"${pieces.join('')}"`;
      const { index } = parseDocument(json);
      const pages = Array.from({ length: 40 }, (_, page) => textPage(index, 0, 'value', page, size));
      return pages.join('') === JSON.parse(json) && pages.every((page) => page.isWellFormed());
    };
    const texts = fc.array(unit, { maxLength: 30, size: 'max' });
    fc.assert(fc.property(texts, fc.integer({ min: 13, max: 20 }), isWhole), { seed: 1, numRuns: 500 });
  });
});

describe("the console's parser", () => {
  it('makes BigInts of the integers that need it, and reads all else as JSON.parse does', () => {
    const rest =
      '{"constructor":1700000000000000,"__proto__":{"a":0.12345678901234567},"s":"12345678901234567\\""}';
    expect(parseExactly(`[-9007199254740993,1${'0'.repeat(400)},1e400,NaN,${rest}]`)).to.eql([
      -9007199254740993n,
      10n ** 400n,
      Infinity,
      NaN,
      JSON.parse(rest),
    ]);
  });
});
