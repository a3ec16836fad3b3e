import { expect } from 'chai';
import { createRequest } from '../../../core/http/request';
import { fillVariables } from '../../../core/http/variables';
import { writeHar } from '../../../core/import-export/har/write-har';
import {
  writePostmanCollection,
  writePostmanEnvironment,
} from '../../../core/import-export/postman/write-postman';
import { writeSnippet } from '../../../core/import-export/write-snippet';
import { createCollection, createSavedRequest, requestsIn } from '../../../core/saved/collection';
import { createEnvironment } from '../../../core/saved/environment';
import { asSent, importBack, row, WITH_SECRETS } from './requests';

const URL = 'https://api.test/e';
const SECRET = 'hush-0123456789';
const NO_SECRETS = { includeSecrets: false, secrets: [] };
const post = (changes) => createRequest({ method: 'POST', url: URL, ...changes });
const collectionOf = (...requests) =>
  createCollection(
    'A/B: c',
    requests.map((request) => createSavedRequest('One', request)),
  );

function exchangeOf(request, changes = {}) {
  const { method, url, headers } = asSent(request);
  const response = {
    method,
    url,
    status: 200,
    reason: 'OK',
    headers: [],
    sentHeaders: headers,
    hops: [],
    firstByteMs: 1,
  };
  return { startedAt: 0, request, response: { ...response, ...changes }, totalMs: 2 };
}

describe('secrets in exports', () => {
  const places = {
    'a bearer token': { auth: { kind: 'bearer', token: SECRET } },
    'a password': { auth: { kind: 'basic', username: 'admin', password: SECRET } },
    'a key as the user name': { auth: { kind: 'basic', username: SECRET, password: '' } },
    'an API key in a header': { auth: { kind: 'api-key', name: 'X-Shop', value: SECRET, place: 'header' } },
    'an API key in the query': { auth: { kind: 'api-key', name: 'k', value: SECRET, place: 'query' } },
    'typed headers': {
      headers: [
        row('Authorization', `Token ${SECRET}`),
        row('Cookie', `a={{b}}; sid=${SECRET}`),
        row('X-API-Key', SECRET, false),
      ],
    },
    'a URL': { url: `https://admin:${SECRET}@api.test/e?access_token=${SECRET}` },
    'a form': { body: { kind: 'form', text: `client_secret=${SECRET}`, disabled: [] } },
    'a JSON body': { body: { kind: 'json', text: `{"login": {"password": "${SECRET}"}}` } },
  };
  const holdsSecret = (text) =>
    [SECRET, btoa(`admin:${SECRET}`), btoa(`${SECRET}:`)].some((form) => text.includes(form));
  for (const [place, changes] of Object.entries(places)) {
    it(`leaves out ${place} unless asked`, async () => {
      const request = post(changes);
      const history = [{ exchange: exchangeOf(request), body: new Blob([`You sent ${SECRET}`]) }];
      for (const write of [
        (options) => writePostmanCollection(collectionOf(request), options),
        (options) => writeHar(history, options, '1'),
      ]) {
        const without = await write(NO_SECRETS);
        expect(holdsSecret(await without.content.text())).to.equal(false);
        expect(without.report.flatMap((line) => line.places).join()).to.contain('{{secret_');
        expect(holdsSecret(await (await write(WITH_SECRETS)).content.text())).to.equal(true);
      }
    });
  }

  it('gives each credential a variable of its own, and leaves variables alone', async () => {
    const tokens = ['one', 'two', 'one', '{{secret_token}}'];
    const collection = collectionOf(
      ...tokens.map((token) => post({ url: `${URL}?pageToken=5`, auth: { kind: 'bearer', token } })),
    );
    const [back] = (await importBack(await writePostmanCollection(collection, NO_SECRETS))).additions
      .collections;
    const requests = requestsIn(back).map(({ request }) => request);
    expect(requests.map(({ auth }) => auth.token)).to.deep.equal([
      '{{secret_token_2}}',
      '{{secret_token_3}}',
      '{{secret_token_2}}',
      '{{secret_token}}',
    ]);
    expect(fillVariables(requests[1], new Map([['secret_token_3', 'two']])).request).to.deep.equal(
      collection.items[1].request,
    );
  });

  it("puts a secret variable's name where its value was pasted", async () => {
    const options = { includeSecrets: false, secrets: [{ name: 'hook', value: SECRET }] };
    const { content } = await writePostmanCollection(
      collectionOf(post({ url: `${URL}/${SECRET}` })),
      options,
    );
    expect(await content.text())
      .to.contain(`${URL}/{{hook}}`)
      .and.not.contain(SECRET);
  });

  it('blanks secret variables, and those named like one', async () => {
    const variables = [
      { ...row('a', SECRET), secret: true },
      { ...row('apiKey', SECRET), secret: false },
      { ...row('base', URL), secret: false },
    ];
    const { content, report } = writePostmanEnvironment(createEnvironment('E', variables), NO_SECRETS);
    expect(JSON.parse(await content.text()).values.map(({ value }) => value)).to.deep.equal(['', '', URL]);
    expect(report[0].places).to.deep.equal(['a', 'apiKey']);
  });

  it('hides what a server hands out', async () => {
    const headers = [
      row('Set-Cookie', `sid=${SECRET}a; HttpOnly`),
      row('Location', `/done#id_token=${SECRET}b`),
    ];
    const history = [
      { exchange: exchangeOf(post(), { headers }), body: new Blob([`{"access_token":"${SECRET}c"}`]) },
    ];
    expect(await (await writeHar(history, NO_SECRETS, '1')).content.text()).not.to.contain(SECRET);
  });
});

describe('exporting a collection', () => {
  it('names its file safely, and lists what Postman cannot hold', async () => {
    const collection = collectionOf(
      post({
        headers: [row('X-City', 'Łódź')],
        body: { kind: 'file', file: { fileName: 'a.png', type: '', base64: 'AA==' } },
      }),
    );
    const { fileName, report } = await writePostmanCollection(collection, NO_SECRETS);
    expect(fileName).to.equal('A B  c.postman_collection.json');
    expect(report.map(({ text }) => text).join()).to.match(/"a\.png".*not ASCII/);
  });
});

describe('exporting a HAR log', () => {
  it('writes an entry for each redirect, and for a failure', async () => {
    const request = post({ body: { kind: 'json', text: '{"ref": 18446744073709551615}' } });
    const hops = [{ method: 'POST', url: URL, status: 302, headers: [{ name: 'Location', value: '/done' }] }];
    const history = [
      {
        exchange: exchangeOf(request, { method: 'GET', url: 'https://api.test/done', sentHeaders: [], hops }),
      },
      { exchange: { startedAt: 0, request, failure: 'The server refused.' } },
    ];
    const { entries } = JSON.parse(await (await writeHar(history, NO_SECRETS, '1')).content.text()).log;
    expect(
      entries.map(({ request, response }) => [
        request.method,
        request.postData?.text,
        response.status,
        response.redirectURL,
        response._error,
      ]),
    ).to.deep.equal([
      ['POST', request.body.text, 302, '/done', undefined],
      ['GET', undefined, 200, '', undefined],
      ['POST', request.body.text, 0, '', 'The server refused.'],
    ]);
  });
});

describe('copying a snippet', () => {
  const variables = new Map([
    ['base', URL],
    ['header', 'Bearer {{api token}}'],
    ['api token', SECRET],
  ]);
  const request = createRequest({ url: '{{base}}/1', headers: [row('Authorization', '{{header}}')] });

  it('fills variables, with a placeholder for each secret', () => {
    expect(writeSnippet('cURL', request, variables, ['api token', 'unused'])).to.deep.equal({
      text: `curl '${URL}/1' \\\n  --location \\\n  --header 'Authorization: Bearer YOUR_API_TOKEN'`,
      leftOut: ['api token'],
    });
    expect(writeSnippet('cURL', request, variables).text).to.contain(SECRET);
  });

  it('does not encode a placeholder as a password', () => {
    const basic = post({ auth: { kind: 'basic', username: 'admin', password: '{{api token}}' } });
    expect(writeSnippet('Python', basic, variables, ['api token']).text).to.contain(
      'Basic YOUR_CREDENTIALS_IN_BASE64',
    );
  });

  it('refuses what the client could not send', () => {
    const withBody = createRequest({ url: URL, body: { kind: 'text', text: 'x' } });
    expect(() => writeSnippet('cURL', request)).to.throw('{{base}}, {{header}} have no value');
    expect(() => writeSnippet('cURL', post({ headers: [row('A', '1\r\nB: 2')] }))).to.throw('line break');
    expect(() => writeSnippet('Python', post({ url: 'wss://api.test' }))).to.throw('WebSocket');
    expect(() => writeSnippet('fetch', withBody)).to.throw('body with GET');
    expect(writeSnippet('cURL', withBody).text).to.contain('--request GET');
  });
});
