import { expect } from 'chai';
import fc from 'fast-check';
import { formatPath } from '../../../core/json/path-syntax';
import { parseDocument } from '../../../core/json/text';
import { completeKeys } from '../../../core/query/complete-keys';
import { readAnyPath } from '../../../core/query/read-path';

describe('key completion', () => {
  const { index } = parseDocument('{"items":[{"id":1,"box":{"grams":2}},{"id":2,"a b":0}],"total":2}');
  for (const [typed, expected] of Object.entries({
    '$.t': ['$.total', '$.items'],
    '$.items[1].a': ["$.items[1]['a b']"],
    "$.items[*]['b": ['$.items[*].box', "$.items[*]['a b']"],
    '$.items[?@.id > 1 && @.box.': ['$.items[?@.id > 1 && @.box.grams'],
    '$.items[?@.id > 1].bo': ['$.items[?@.id > 1].box'],
    '$..gr': ['$..grams'],
    '.items[] | select(.id > 1) | .a': ['.items[] | select(.id > 1) | .["a b"]'],
    '.items | map(.bo': ['.items | map(.box'],
    '.total + 1.': [],
    '"a .': [],
  }))
    it(typed, () => expect(completeKeys(index, typed).map(({ text }) => text)).to.eql(expected));
});

describe('a pasted path', () => {
  it('is read back from every syntax that is copied', () => {
    const key = fc.string({ unit: fc.constantFrom(...'a0. \'"\\/~[é\n\u200b') });
    const comesBack = (path, syntax) =>
      void expect(readAnyPath(formatPath(path, syntax))).to.eql(
        syntax === 'pointer' ? path.map(String) : path,
      );
    const paths = fc.array(fc.oneof(key, fc.nat()), { minLength: 1 });
    fc.assert(fc.property(paths, fc.constantFrom('jsonpath', 'javascript', 'jq', 'pointer'), comesBack), {
      seed: 1,
    });
  });

  it('is not a query', () => {
    for (const query of ['$..a', '$.a[*]', '.a | length', '.[]'])
      expect(readAnyPath(query)).to.equal(undefined);
  });
});
