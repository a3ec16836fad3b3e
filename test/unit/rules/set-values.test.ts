import { expect } from 'chai';
import fc from 'fast-check';
import { formatPath } from '../../../core/json/path-syntax';
import { setValues } from '../../../core/rules/set-values';

describe('setting values in a request body', () => {
  for (const [before, path, value, after] of [
    ['{ "id": 18446744073709551615, "n": 1.10 }', 'n', '2.50', '{ "id": 18446744073709551615, "n": 2.50 }'],
    ['{"水":"é","a":{"b":[1, {"c":2}]}}\r\n', '$.a.b[1]', 'null', '{"水":"é","a":{"b":[1, null]}}\r\n'],
    ['[{"q":1},{"q":2},{}]', '[*].q', '0', '[{"q":0},{"q":0},{"q":0}]'],
    ['[1,2,3]', '$[-1]', '"$&"', '[1,2,"$&"]'],
    ['{"op":1,"op":2}', 'op', '3', '{"op":3,"op":3}'],
    ['{"\\u0061":1}', 'a', '2', '{"\\u0061":2}'],
    ['{"a.b":1}', '["a.b"]', '2', '{"a.b":2}'],
    ['{ }', 'a.b.c', '1', '{"a":{"b":{"c":1}} }'],
    ['{"a":[1]\n}', '$ref', '1', '{"a":[1],"$ref":1\n}'],
  ])
    it(`${path} in ${JSON.stringify(before)}`, () =>
      expect(setValues(before, [{ path, value }])).to.equal(after));

  for (const [before, path, cause] of [
    ['a=1', 'a', 'The body is not JSON'],
    ['[1]', '[3]', 'there is no item 3'],
    ['{"a":1}', 'a.b', '"b" needs an object'],
    ['{}', 'a[0]', 'there is no "a"'],
  ])
    it(`says why it cannot set ${path} in ${before}`, () => {
      expect(() => setValues(before, [{ path, value: '1' }])).to.throw(cause);
    });

  it('takes any JSONPath that "Copy path" gives', () => {
    const key = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.string({ unit: fc.constantFrom(...`'"\\.[]*$a`) }),
    );
    fc.assert(
      fc.property(key, (name) => {
        const bodyWith = (value) => `{"big":9007199254740993,"list":[{${JSON.stringify(name)}:${value}}]}`;
        const path = formatPath(['list', 0, name], 'jsonpath');
        expect(setValues(bodyWith('1'), [{ path, value: '2.0' }])).to.equal(bodyWith('2.0'));
      }),
    );
  });
});
