import { expect } from 'chai';
import { examineResponse } from '../../../core/saved/examine-response';

const BODY =
  '{"id":9223372036854775807,"price":3.10,"code":"007","note":"a\\nb","gone":null,"tags":[1, 2],"items":[{"n":1},{"n":2}]}';
const head = {
  status: 201,
  headers: [
    { name: 'Vary', value: 'Accept' },
    { name: 'vary', value: 'Origin' },
    { name: 'Age', value: '12' },
  ],
};

function examine({ checks = [], captures = [] }, body = BODY) {
  const variables = new Map([['id', '9223372036854775807']]);
  return examineResponse(
    { checks, captures, head, totalMs: 84.4, variables },
    new TextEncoder().encode(body),
  );
}
const run = ([subject, target, operator, expected = ''], body) =>
  examine({ checks: [{ enabled: true, subject, target, operator, expected }] }, body).checks[0];

describe('a check', () => {
  const cases = [
    [true, 'status', '', 'is', '201'],
    [true, 'status', '', 'is', '2xx'],
    [false, 'status', '', 'is-not', '2XX'],
    [false, 'status', '', 'is', '200'],
    [true, 'time', '', 'below', '85'],
    [false, 'time', '', 'below', '84'],
    [true, 'header', 'VARY', 'is', 'Accept, Origin'],
    [true, 'header', 'age', 'above', '9'],
    [true, 'header', 'etag', 'is-missing'],
    [true, 'json', '$.id', 'is', '{{id}}'],
    [false, 'json', '$.id', 'is', '9223372036854775806'],
    [true, 'json', '$.id', 'above', '9223372036854775806'],
    [true, 'json', '$.price', 'is', '31e-1'],
    [false, 'json', '$.price', 'is', '"3.10"'],
    [true, 'json', '$.code', 'is', '007'],
    [true, 'json', '$.code', 'is', '"007"'],
    [false, 'json', '$.code', 'is', '7'],
    [false, 'json', '$.code', 'below', '8'],
    [true, 'json', '$.note', 'is', '"a\\nb"'],
    [true, 'json', '$.tags', 'is', '[ 1,2 ]'],
    [true, 'json', '$.gone', 'exists'],
    [false, 'json', '$.typo', 'is-not', '1'],
    [true, 'json', '$.items[*].n', 'is', '[1,2]'],
    [true, 'json', '$.items[?@.n > 1].n', 'is', '2'],
  ];
  for (const [passed, ...check] of cases)
    it(`${passed ? 'passes' : 'fails'}: ${check.join(' ')}`, () =>
      expect(run(check)).to.include({ passed }).and.not.have.property('failure'));

  const faults = [
    [['json', '$.id', 'is-missing'], '<html>', /not JSON. Line 1, column 1/],
    [['json', '$.[', 'is-missing'], BODY, /^Column 3: /],
    [['json', '$.id', 'is-not', '{{other}}'], BODY, /{{other}} has no value/],
    [['time', '', 'below', 'fast'], BODY, /"fast" is not a number/],
    [['header', ' ', 'is-missing'], BODY, /no header name/],
  ];
  for (const [check, body, cause] of faults)
    it(`fails with its cause: ${check.join(' ')}`, () => {
      const result = run(check, body);
      expect(result.passed).to.equal(false);
      expect(result.failure).to.match(cause);
    });
});

describe('a capture', () => {
  it("takes a string's text and anything else as written, and says when there is nothing", () => {
    const captures = ['$.note', '$.price', '$.tags', '$.typo'].map((path) => ({
      enabled: true,
      variable: 'v',
      path,
    }));
    expect(
      examine({ captures }, `\ufeff${BODY}`).captured.map(({ value, failure }) => value ?? failure),
    ).to.deep.equal(['a\nb', '3.10', '[1,2]', 'Nothing in the response is at $.typo']);
  });
});
