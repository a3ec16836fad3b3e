import { expect } from 'chai';
import fc from 'fast-check';
import { readPairs, splitUrl, withQuery, writePairs } from '../../../core/http/encoded-pairs';
import { fieldsToText, PAIR_SYNTAX, HEADER_SYNTAX, textToFields } from '../../../core/http/field-text';

const pieces = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });
const awkward = pieces(...'ab=&+%# /\n\ré水', '%20', '%2b', '%FF', '//');
const rows = fc.array(fc.record({ name: awkward, value: awkward, enabled: fc.boolean() }), { maxLength: 5 });

describe('query and form pairs', () => {
  it('writes back exactly the text that it read', () => {
    fc.assert(fc.property(awkward, (text) => writePairs(readPairs(text), text) === text));
  });

  it('writes what URLSearchParams reads as the enabled rows', () => {
    fc.assert(
      fc.property(rows, (all) => {
        const enabled = all.filter((row) => row.enabled).map(({ name, value }) => [name, value]);
        expect([...new URLSearchParams(writePairs(all))]).to.eql(enabled);
      }),
    );
  });

  const edits = [
    ['a value', 'a%5B%5D=x+y&n=1', (all) => all.with(1, { ...all[1], value: '2' }), 'a%5B%5D=x+y&n=2'],
    ['a name', 'a=%7e+', (all) => [{ ...all[0], name: 'b' }], 'b=%7e+'],
    ['one of two namesakes', 'a=1&a=%32', (all) => all.with(0, { ...all[0], value: '3' }), 'a=3&a=%32'],
    ['a row away', 'a=1&b=%FF&c', (all) => all.slice(1), 'b=%FF&c'],
    ['in a variable', '', () => [{ name: 'k', value: '{{api key}} 1', enabled: true }], 'k={{api key}}%201'],
  ];
  for (const [what, before, edit, after] of edits)
    it(`keeps the rest as written when editing ${what}`, () =>
      expect(writePairs(edit(readPairs(before)), before)).to.equal(after));

  it('finds the query of a URL that is not valid yet', () => {
    expect(splitUrl('{{base}}/a?b=?#c?d')).to.eql({ base: '{{base}}/a', query: 'b=?', fragment: '#c?d' });
    expect(withQuery('/a?b=1#c', '')).to.equal('/a#c');
  });
});

describe('rows as text', () => {
  it('gives any pairs back', () => {
    fc.assert(
      fc.property(
        rows,
        (all) => void expect(textToFields(fieldsToText(all, PAIR_SYNTAX), PAIR_SYNTAX)).to.eql(all),
      ),
    );
  });

  it('cuts a header at its first colon', () => {
    expect(textToFields('Referer: http://a/\r\n\n// X-Off:1', HEADER_SYNTAX)).to.eql([
      { name: 'Referer', value: 'http://a/', enabled: true },
      { name: 'X-Off', value: '1', enabled: false },
    ]);
  });
});
