import { createServer } from 'node:http';
import { expect } from 'chai';
import { createRequest } from '../../../core/http/request';
import { writePostmanCollection } from '../../../core/import-export/postman/write-postman';
import { createCollection, createSavedRequest } from '../../../core/saved/collection';
import { examineResponse } from '../../../core/saved/examine-response';
import { readCollection, WITH_SECRETS } from './requests';
import { runNewman } from './run-newman';

const BODY = `{"id": 9007199254740993, "price": 1.10, "note": "it's \\u00e9", "code": "7", "none": null,
  "items": [{"id": 1, "tags": ["a"]}, {"id": 2, "tags": []}, {"id": 9007199254740993, "name": "last"}]}`;
const VARIABLES = new Map(Object.entries({ at: '1', key: 'price', big: '9007199254740993' }));

/** Subject, target, operator, expected, and whether it passes. */
const CASES = [
  ['status', '', 'is', '2xx', true],
  ['status', '', 'is-not', '200', false],
  ['time', '', 'below', '600000', true],
  ['header', 'X-Count', 'above', '11', true],
  ['header', 'X-None', 'is-missing', '', true],
  ['header', 'X-None', 'is-not', '1', false],
  ['json', '$.id', 'is', '{{big}}', true],
  ['json', '$.id', 'is', '9007199254740992', false],
  ['json', '$.id', 'above', '9007199254740992', true],
  ['json', '$.id', 'is-not', '{{unknown}}', false],
  ['json', '$.{{key}}', 'is', '11e-1', true],
  ['json', '$.price', 'contains', '.10', true],
  ['json', '$.note', 'is', "it's é", true],
  ['json', '$.code', 'is', '"7"', true],
  ['json', '$.code', 'below', '8', false],
  ['json', '$.none', 'exists', '', true],
  ['json', '$.items[{{at}}]', 'is', '{ "id": 2, "tags": [] }', true],
  ['json', '$.items[-1].name', 'is', 'last', true],
  ['json', '$.items[1::-1].id', 'is', '[2, 1]', true],
  ['json', '$..tags[*]', 'is', 'a', true],
  ['json', '$.items[?@.id == {{big}}].name', 'is', 'last', true],
  ['json', '$.items[?@.id == 9007199254740992]', 'exists', '', false],
  ['json', "$.items[?length(@.tags) > 0 || match(@.name, 'l.*')].id", 'is', '[1,9007199254740993]', true],
  ['json', '$.items[?!@.name && @.id >= 2].id', 'is', '2', true],
  ['json', '$[', 'is-missing', '', false],
];
const checks = CASES.map(([subject, target, operator, expected]) => ({
  enabled: true,
  subject,
  target,
  operator,
  expected,
}));
const captures = [{ enabled: true, variable: 'order', path: '$.id' }];

async function exported(origin) {
  const collection = createCollection(
    'Shop',
    [
      createSavedRequest('Read', createRequest({ url: origin }), { checks, captures }),
      createSavedRequest('Delete', createRequest({ url: `${origin}/orders/{{order}}` })),
    ],
    [...VARIABLES].map(([name, value]) => ({ name, value, enabled: true, secret: false })),
  );
  return JSON.parse(await (await writePostmanCollection(collection, WITH_SECRETS)).content.text());
}

describe('exported checks and captures', () => {
  it('pass and fail in newman as they do here', async () => {
    const received = [];
    const server = createServer(({ url }, response) => {
      received.push(url);
      response.setHeader('X-Count', '12').end(BODY);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const collection = await exported(`http://127.0.0.1:${server.address().port}`);
    const [{ assertions }] = await runNewman(collection).finally(() => server.close());

    const head = { status: 200, headers: [{ name: 'x-count', value: '12' }] };
    const here = examineResponse(
      { checks, captures, head, totalMs: 5, variables: VARIABLES },
      Buffer.from(BODY),
    );
    for (const [at, row] of CASES.entries())
      expect([!assertions[at].error, here.checks[at].passed], row.join(' ')).to.deep.equal([row[4], row[4]]);
    expect(received).to.deep.equal(['/', '/orders/9007199254740993']);
  });

  it('come back as checks, unless their script was edited', async () => {
    const file = await exported('http://shop.test');
    const readFirst = () => readCollection(file).items[0];
    expect(readFirst()).to.deep.include({ checks, captures }).and.not.to.have.property('scripts');
    file.item[0].event[0].script.exec.push('console.log(1);');
    expect(readFirst())
      .to.deep.include({ checks: [], captures: [] })
      .and.to.have.property('scripts')
      .with.length(1);
  });
});
