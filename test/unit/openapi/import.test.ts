import { expect } from 'chai';
import { fillForSending } from '../../../core/http/fill-for-sending';
import { prepareRequest } from '../../../core/http/prepare-request';
import { planUpdate } from '../../../core/import-export/openapi/update/plan-update';
import { requestsIn } from '../../../core/saved/collection';
import { api, json, readApi, ref } from './read-api';

const OK = { responses: { 200: { description: 'OK' } } };
const post = (content, more) => api({ '/a': { post: { requestBody: content, ...OK } } }, more);
const failure = (reading) => reading.then(expect.fail, ({ message }) => message);

describe('importing OpenAPI', () => {
  it('makes folders of tags, environments of servers, and auth of the security scheme', async () => {
    const { collection, environments } = await readApi(
      api(
        { '/a': { get: { tags: ['Orders'], summary: 'List', ...OK } }, '/b': { get: OK } },
        {
          servers: [{ url: 'https://shop.test/v1' }, { url: 'https://staging.shop.test' }],
          security: [{ token: [] }],
          components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
        },
      ),
    );
    expect(collection.items.map(({ kind }) => kind)).to.eql(['folder', 'request']);
    expect([collection.items[0].name, collection.items[0].items[0].name]).to.eql(['Orders', 'List']);
    expect(environments.map(({ variables }) => variables[0].value)).to.eql([
      'https://shop.test/v1',
      'https://staging.shop.test',
    ]);
    expect(collection.auth.kind).to.equal('bearer');
  });

  // The rows of the table "Style Examples" in the specification.
  const [LIST, OBJECT] = [['blue', 'black'], { R: 100, G: 200 }];
  for (const [place, style, explode, example, ending] of [
    ['query', 'form', true, LIST, '?color=blue&color=black'],
    ['query', 'form', false, LIST, '?color=blue,black'],
    ['query', 'form', true, OBJECT, '?R=100&G=200'],
    ['query', 'form', false, OBJECT, '?color=R,100,G,200'],
    ['query', 'spaceDelimited', false, LIST, '?color=blue%20black'],
    ['query', 'pipeDelimited', false, LIST, '?color=blue%7Cblack'],
    ['query', 'deepObject', true, OBJECT, '?color%5BR%5D=100&color%5BG%5D=200'],
    ['path', 'simple', true, OBJECT, '/R=100,G=200'],
    ['path', 'label', true, LIST, '/.blue.black'],
    ['path', 'matrix', true, LIST, '/;color=blue;color=black'],
    ['path', 'matrix', false, OBJECT, '/;color=R,100,G,200'],
  ])
    it(`writes ${style}${explode ? ', exploded,' : ''} as ${ending}`, async () => {
      const parameters = [{ name: 'color', in: place, style, explode, example, required: true, schema: {} }];
      const path = place === 'path' ? '/a/{color}' : '/a';
      const [{ request }] = (await readApi(api({ [path]: { get: { parameters, ...OK } } }))).requests;
      const filled = await fillForSending(request, new Map([['baseUrl', 'https://shop.test']]));
      expect(prepareRequest(filled.request).url).to.equal(`https://shop.test/a${ending}`);
    });

  it('has optional parameters, switched off', async () => {
    const parameters = ['query', 'header'].map((place) => ({ name: place, in: place, example: '1' }));
    const [{ request }] = (await readApi(api({ '/a': { get: { parameters, ...OK } } }))).requests;
    expect(request.url).to.equal('{{baseUrl}}/a');
    expect(request.disabledParameters.map(({ name }) => name)).to.eql(['query']);
    expect(request.headers.find(({ name }) => name === 'header')).to.include({ enabled: false });
  });

  it('keeps every digit of an example, in JSON and in YAML', async () => {
    const text = JSON.stringify(post(json({}, { example: { id: 'ID', price: 'PRICE' } })))
      .replace('"ID"', '9007199254740993')
      .replace('"PRICE"', '3.10');
    for (const [given, fileName] of [
      [text, 'api.json'],
      [`# YAML\n${text}`, 'api.yaml'],
    ]) {
      const [{ request }] = (await readApi(given, { fileName })).requests;
      expect(request.body.text.replace(/\s/g, '')).to.equal('{"id":9007199254740993,"price":3.10}');
    }
  });

  it('ends a circular schema, and a $ref that leads to itself', async () => {
    const schemas = {
      Node: {
        type: 'object',
        required: ['name'],
        properties: { name: { type: 'string' }, next: ref('Node') },
      },
      Loop: ref('Loop'),
    };
    const [{ request }] = (await readApi(post(json(ref('Node')), { components: { schemas } }))).requests;
    expect(JSON.parse(request.body.text).name).to.be.a('string');
    expect((await readApi(post(json(ref('Loop')), { components: { schemas } }))).requests).to.have.length(1);
  });

  it('refuses a YAML alias bomb', async () => {
    const levels = Array.from(
      { length: 12 },
      (_, at) => `x-${at + 1}: &a${at + 1} [${Array(9).fill(`*a${at}`)}]`,
    );
    const text = ['openapi: 3.0.0', 'x-0: &a0 [1]', ...levels, 'paths: {/a: {get: {}}}'].join('\n');
    expect(await failure(readApi(text))).to.match(/alias/i);
  });

  it('lists a $ref to another file, and follows it once that is given', async () => {
    const description = post(json({ $ref: 'parts.json#/Order' }));
    const url = 'https://shop.test/openapi.json';
    expect((await readApi(description, { url })).unfollowed).to.eql(['https://shop.test/parts.json']);
    const linked = { 'https://shop.test/parts.json': { Order: { example: { id: 7 } } } };
    const { unfollowed, requests } = await readApi(description, { url, linked });
    expect([unfollowed, JSON.parse(requests[0].request.body.text)]).to.eql([[], { id: 7 }]);
  });

  it('names a version that it does not read, and a description without operations', async () => {
    expect(await failure(readApi({ swagger: '1.2' }))).to.contain('Swagger 2.0 and OpenAPI 3');
    expect(await failure(readApi(api({})))).to.contain('no operations');
  });
});

describe('a response to an imported operation', () => {
  const schema = {
    type: 'object',
    required: ['id', 'name'],
    properties: {
      id: { type: 'integer', maximum: 9007199254740992 },
      name: { type: 'string', nullable: true },
      tags: { type: 'array', items: { enum: ['a'] } },
    },
  };
  let check;
  before(
    async () => ({ check } = await readApi(api({ '/a': { get: { responses: { 200: json(schema) } } } }))),
  );

  for (const [body, paths] of [
    ['{"id":9007199254740992,"name":null}', []],
    ['{"id":9007199254740993,"name":"a"}', ['$.id']],
    ['{"id":1.5,"name":1,"tags":["a","b"]}', ['$.id', '$.name', '$.tags[1]']],
    ['{"id":1}', ['$']],
  ])
    it(`${body} has mismatches at ${paths.join(', ') || 'no row'}`, () =>
      expect((check('GET /a', body).mismatches ?? []).map(({ path }) => path)).to.eql(paths));

  it('is said to be unchecked for another status, and wrong if it is not JSON', () => {
    expect(check('GET /a', '{}', { status: 500 }).outcome).to.equal('unchecked');
    expect(check('GET /a', '<html>').outcome).to.equal('wrong-kind');
  });
});

describe('importing a newer version', () => {
  it("tells what is added, changed and gone, and keeps the user's edits", async () => {
    const get = (summary) => ({ get: { summary, ...OK } });
    const first = await readApi(api({ '/a': get('A'), '/b': get('B'), '/c': get('C') }));
    const collection = structuredClone(first.collection);
    const [a, , c] = requestsIn(collection);
    a.request.headers.push({ name: 'X-Mine', value: '1', enabled: true });
    c.name = 'Mine';
    const next = await readApi(api({ '/a': get('A, better'), '/d': get('D') }));

    const plan = planUpdate({ ...first, collection }, next.records);
    const subjects = (changes) => changes.map(({ subject }) => subject);
    expect([plan.added, plan.changed, plan.gone].map(subjects)).to.eql([
      ['GET /d'],
      ['GET /a'],
      ['GET /b', 'GET /c'],
    ]);
    const updated = requestsIn(plan.additions.collections[0]);
    expect(updated.map(({ name }) => name)).to.eql(['A, better', 'Mine', 'D']);
    expect(updated[0].id).to.equal(a.id);
    expect(updated[0].request.headers.map(({ name }) => name)).to.include('X-Mine');
  });
});
