import { expect } from 'chai';
import { fillForSending } from '../../../core/http/fill-for-sending';
import { describePostmanRules } from '../../../core/http/postman-rules';
import { prepareRequest } from '../../../core/http/prepare-request';
import { createRequest } from '../../../core/http/request';
import { fillVariables, usesVariables } from '../../../core/http/variables';
import { startDemoApi } from '../../../fixtures/demo-api';
import { readCollection } from './requests';
import { runNewman } from './run-newman';

const VARIABLES = {
  v: 'a%2Bb',
  pair: 'x=1&y=é 2',
  stage: 'prod',
  key_prod: 'K',
  'a/b': 'slashed',
  empty: '',
};
const variables = new Map(Object.entries(VARIABLES));
const rows = (...pairs) => pairs.map(([key, value]) => ({ key, value }));
const raw = (text, language) => ({ mode: 'raw', raw: text, options: language && { raw: { language } } });
const AS_JSON = rows(['Content-Type', 'application/json']);
const COMMENTED = '{ // note\r\n "url": "http://a/*b*/\\"//", /* note */ "n": 1.10 }';

const CASES = {
  'comments in JSON': { body: raw(COMMENTED, 'json') },
  'comments under a JSON header': { header: AS_JSON, body: raw(COMMENTED) },
  'comments in text': { header: AS_JSON, body: raw(COMMENTED, 'text') },
  'plain text': { body: raw('{{pair}}') },
  XML: { body: raw('<a/>', 'xml') },
  'a body that is empty once filled': { body: raw('{{empty}}', 'json') },
  'a body that is pruned': { method: 'PURGE', body: raw('x') },
  'a form under a leftover type': {
    header: AS_JSON,
    body: {
      mode: 'urlencoded',
      urlencoded: rows(['b', '{{pair}}'], ['{{a/b}}', "(it's)"], ['b', '{{v}}'], ['2', '+']),
    },
  },
  'multipart under a leftover type, and a part with its own': {
    header: AS_JSON,
    body: { mode: 'formdata', formdata: [{ key: 'a', value: '{{v}}', contentType: 'application/json' }] },
  },
  'multipart with a typed boundary': {
    header: rows(['Content-Type', 'multipart/form-data; boundary=xx']),
    body: { mode: 'formdata', formdata: rows(['a', '1']) },
  },
  'a file field that was left empty': {
    body: { mode: 'formdata', formdata: [{ key: 'f', type: 'file', src: [] }] },
  },
  'a form with every row off': { body: { mode: 'urlencoded', urlencoded: [{ key: 'a', disabled: true }] } },
  GraphQL: { body: { mode: 'graphql', graphql: { query: '{ a(s: "{{v}}") }', variables: '{"n": 1}\n' } } },
  'values in the query': { path: '/e?sig={{v}}&q={{pair}}&end=\t ' },
  'nested variables': { path: '/{{key_{{stage}}}}/{{a/b}}/{{ stage }}' },
  'a header with no name': { header: rows(['', 'x'], ['X-A', '{{stage}}']) },
  'path variables': { path: '/:id.json/:open', variable: rows(['id', '{{stage}}'], ['open', '']) },
};

const readRequest = (item) => readCollection({ info: {}, item: [item] }).items[0].request;

describe('an imported request goes out as from newman', () => {
  let api;
  let items;
  before(async () => {
    api = await startDemoApi();
    items = Object.values(CASES).map(({ path = '/e', variable, ...request }) => {
      const url = variable ? { host: [api.origin], path, variable } : api.origin + path;
      return { request: { method: 'POST', url, ...request } };
    });
    await runNewman({ item: items, variable: rows(...variables) });
  });
  after(() => api.close());

  for (const [at, name] of Object.keys(CASES).entries())
    it(`with ${name}`, () => {
      const {
        url,
        headers,
        body = [],
      } = prepareRequest(fillVariables(readRequest(items[at]), variables).request);
      const theirs = api.received[at];
      const sameBoundary = (text) => text.replace(/-{26}\d{24}/g, 'VerbatimFormBoundary0');
      const names = Object.keys(theirs.headers).filter((header) => /^(content-type|x-)/.test(header));
      expect(url).to.equal(api.origin + theirs.target);
      expect(headers.map(({ name, value }) => `${name.toLowerCase()}: ${value}`)).to.have.members(
        names.map((header) => `${header}: ${sameBoundary(theirs.headers[header])}`),
      );
      expect(String(Buffer.from(body))).to.equal(sameBoundary(String(theirs.body)));
    });
});

describe("Postman's rules", () => {
  it('are said beforehand', () => {
    const said = (name) =>
      describePostmanRules(readRequest({ request: { method: 'POST', ...CASES[name] } })).join();
    expect(said('comments in JSON')).to.contain('without its comments');
    expect(said('a body that is pruned')).to.contain('not sent with PURGE');
    expect(said('a form under a leftover type')).to.contain('replaces Content-Type: application/json');
    expect(said('comments in text')).to.equal('');
  });

  it('keep multipart/mixed', () => {
    const header = rows(['Content-Type', 'multipart/mixed']);
    const request = readRequest({
      request: { method: 'POST', header, body: { mode: 'formdata', formdata: rows(['a', '1']) } },
    });
    expect(prepareRequest(fillVariables(request, variables).request).headers[0].value).to.match(
      /^multipart\/mixed; boundary=/,
    );
  });

  it('do not touch a request that was made here', () => {
    const typed = createRequest({ url: 'http://a.test/?sig={{v}}', body: { kind: 'json', text: COMMENTED } });
    expect(fillVariables(typed, variables).request).to.deep.include({
      url: 'http://a.test/?sig=a%252Bb',
      body: typed.body,
    });
  });
});

describe('variables', () => {
  const withText = (text) => createRequest({ body: { kind: 'text', text } });

  it('nest, and tell of the part that is missing', () => {
    const { request, unknown } = fillVariables(
      {
        ...withText('{{key_{{stage}}}} {{key_{{none}}}} {{no_{{stage}}}}'),
        method: 'POST',
        postmanRules: true,
      },
      variables,
    );
    expect(request.body.text).to.equal('K {{key_{{none}}}} {{no_prod}}');
    expect(unknown).to.deep.equal(['none', 'no_prod']);
  });

  it('are made up anew in each place', async () => {
    const text = '{{$guid}} {{$guid}} {{$timestamp}} {{$randomInt}} {{$randomEmail}} {{$randomNothing}}';
    const { request, unknown } = await fillForSending(withText(text), new Map());
    expect(request.body.text).to.match(/^([\da-f-]{36}) (?!\1)[\da-f-]{36} \d{10} \d{1,4} \S+@\S+ /);
    expect(unknown).to.deep.equal(['$randomNothing']);
    expect(usesVariables(withText('{{$guid}}'))).to.equal(true);
  });

  it('that double at each step are stopped', () => {
    const doubling = new Map(
      Array.from({ length: 40 }, (_, at) => [`v${at}`, `{{v${at + 1}}}{{v${at + 1}}}`]),
    );
    expect(fillVariables(withText('{{v0}}'), doubling.set('v40', 'x')).unknown).to.contain('v1');
  });
});
