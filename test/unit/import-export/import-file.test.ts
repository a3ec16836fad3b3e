import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import * as v from 'valibot';
import { exchangeSchema } from '../../../core/http/exchange';
import { prepareRequest } from '../../../core/http/prepare-request';
import { fillVariables } from '../../../core/http/variables';
import { readImport } from '../../../core/import-export/import-file';
import { collectionSchema, requestsIn } from '../../../core/saved/collection';
import { environmentSchema } from '../../../core/saved/environment';
import { importJson, readCollection, row } from './requests';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const SAMPLES = ['shop.postman_collection.json', 'staging.postman_environment.json', 'shop.har'];
const IMPORTED = await Promise.all(SAMPLES.map((name) => readImport(sample(name))));
const collectionOf = (...item) => ({ info: { name: 'C' }, item });
const harOf = (request, response) => ({
  log: {
    entries: [
      {
        startedDateTime: '2026-03-01T09:00:00Z',
        request: { method: 'POST', url: 'https://a.test/', ...request },
        response,
      },
    ],
  },
});
const noteTexts = ({ report }) => report.map(({ text }) => text).join('\n');

describe('importing a Postman collection', () => {
  const imported = IMPORTED[0];
  const [collection] = imported.additions.collections;
  const [get, place, upload, health] = requestsIn(collection).map(({ request }) => request);
  const readRequest = (request) => readCollection(collectionOf({ request })).items[0].request;
  const readToSend = (request) => fillVariables(readRequest(request), new Map()).request;

  it('keeps folders, and variables with every digit', () => {
    expect(collection.items.map(({ name, items }) => [name, items.length])).to.deep.equal([
      ['Orders', 2],
      ['Admin', 2],
    ]);
    expect(collection.variables[1]).to.include({ name: 'ref', value: '18446744073709551615' });
    expect(place.body).to.deep.equal({
      kind: 'json',
      text: '{"ref": 18446744073709551615, "key": "{{$guid}}"}',
    });
  });

  it('keeps auth where it is set, and hands settings down to each request', () => {
    expect(collection.auth).to.deep.equal({ kind: 'bearer', token: '{{token}}' });
    expect(collection.items[1].auth).to.deep.equal({ kind: 'basic', username: 'admin', password: 'pä:ss' });
    expect(get).to.deep.include({ auth: { kind: 'inherit' }, followRedirects: false });
    expect(upload).to.deep.include({ auth: { kind: 'inherit' }, followRedirects: true });
    expect(health.auth).to.deep.equal({ kind: 'none' });
  });

  it('builds the URL, and keeps rows that are switched off', () => {
    expect(get).to.deep.include({
      url: '{{base}}/orders/:id?sig=a%2Bb&flag',
      pathVariables: [{ name: 'id', value: '7' }],
      disabledParameters: [row('expand', 'lines', false)],
      headers: [row('X-Debug', '1', false)],
    });
  });

  it('lists what it left out, and where', async () => {
    expect(imported.report.map(({ text, places }) => `${places}: ${text.slice(0, 26)}`)).to.deep.equal([
      'Admin / Upload a price list: The file "/data/prices.csv',
    ]);
    expect(noteTexts(await importJson(collectionOf({ request: { auth: { type: 'ntlm' } } })))).to.contain(
      'NTLM is not supported',
    );
  });

  it('reads the short forms of 2.0', () => {
    expect(readToSend('shop.test/a').url).to.equal('http://shop.test/a');
    expect(
      readRequest({
        header: 'A: 1\n// B: 2',
        auth: { type: 'apikey', apikey: { key: 'k', value: 5, in: 'query' } },
      }),
    ).to.deep.include({
      headers: [row('A', '1'), row('B', '2', false)],
      auth: { kind: 'api-key', name: 'k', value: '5', place: 'query' },
    });
  });

  it('sends no body where Postman sends none', () => {
    const body = { mode: 'raw', raw: '<a/>', options: { raw: { language: 'xml' } } };
    expect(readToSend({ method: 'GET', body }).body.kind).to.equal('none');
    expect(readRequest({ method: 'PUT', body: { ...body, disabled: true } }).body.kind).to.equal('none');
    expect(prepareRequest(readToSend({ method: 'PUT', body })).headers).to.deep.equal([
      { name: 'Content-Type', value: 'application/xml' },
    ]);
  });

  it('reads format 1', async () => {
    const requests = [
      { id: 'a', name: 'Ping', method: 'GET', url: 'http://a.test', tests: 'tests.ok = true;' },
    ];
    const [{ items }] = (await importJson({ name: 'Old', order: ['a'], requests })).additions.collections;
    expect(items[0]).to.deep.include({
      name: 'Ping',
      scripts: [{ listen: 'test', code: 'tests.ok = true;', enabled: true }],
    });
  });

  it("reads what Postman's API returns", async () => {
    expect((await importJson({ collection: collectionOf() })).additions.collections[0].name).to.equal('C');
  });
});

describe('importing a Postman environment', () => {
  it('keeps secrets secret', () => {
    const [{ name, variables }] = IMPORTED[1].additions.environments;
    expect(name).to.equal('Staging');
    expect(variables.slice(1)).to.deep.equal([
      { name: 'token', value: 'staging-token-1', enabled: true, secret: true },
      { name: 'city', value: 'Málaga', enabled: false, secret: false },
    ]);
  });
});

describe('importing a HAR log', () => {
  const imported = IMPORTED[2];
  const [placed, failed] = imported.additions.history;

  it('reads a request and its response', async () => {
    expect(placed.exchange).to.include({ startedAt: Date.UTC(2026, 2, 1, 9), totalMs: 42 });
    expect(placed.exchange.request.headers).to.deep.equal([row('content-type', 'application/json')]);
    expect(placed.exchange.request.body.text).to.contain('18446744073709551615');
    expect(placed.exchange.response).to.include({ status: 201, reason: 'Created', firstByteMs: 40 });
    expect(await placed.body.text()).to.equal('{"id":9223372036854775807}');
  });

  it("does not take a site's {{braces}} for variables", () => {
    expect(placed.exchange.request.literalBraces).to.equal(true);
  });

  it('keeps a failed request, and lists what is no request', () => {
    expect(failed.exchange)
      .to.include({ failure: 'net::ERR_CONNECTION_RESET' })
      .and.not.have.property('response');
    expect(imported.report.map(({ places }) => places)).to.deep.equal([['entry 3']]);
  });

  it('says when a body is missing or rebuilt', async () => {
    const form = await importJson(
      harOf({
        postData: { mimeType: 'application/x-www-form-urlencoded', params: [{ name: 'a', value: 'x&y' }] },
      }),
    );
    expect(form.additions.history[0].exchange.request.body.text).to.equal('a=x%26y');
    expect(noteTexts(form)).to.contain('its encoding may differ');
    expect(noteTexts(await importJson(harOf({ bodySize: 9 }, { status: 200, content: { size: 9 } }))))
      .to.contain('body of the request')
      .and.contain('body of the response');
  });
});

describe('importing any file', () => {
  const withoutIds = async (bytes) =>
    JSON.stringify(await readImport(bytes), (key, value) => (key === 'id' ? undefined : value));
  const savedAs = {
    'UTF-8 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
    CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    'a Markdown fence': (text) => Buffer.from(`\`\`\`json\n${text}\n\`\`\`\n`),
  };
  for (const [form, save] of Object.entries(savedAs)) {
    it(`reads ${form}`, async () => {
      for (const bytes of SAMPLES.map(sample))
        expect(await withoutIds(save(bytes.toString()))).to.equal(await withoutIds(bytes));
    });
  }

  const faults = [
    [Buffer.from(' \n'), 'The file is empty.'],
    [Buffer.from('{\n"log": 1 2}'), 'not valid JSON at line 2, column 10'],
    [Buffer.from('{\n"name": "Málaga"}', 'latin1'), 'not UTF-8 text at line 2, column 11'],
    [Buffer.from('PK\x03\x04'), 'ZIP archive'],
    [{ orders: [] }, 'The file is JSON, but not an OpenAPI description, a Postman collection, '],
    [Buffer.from('orders:\n  - 1\n'), 'The file is YAML, but not '],
    [Buffer.from('a: 1\nb: [1\nc: 2'), 'not valid YAML at line 3, column 1'],
    [Buffer.from('```yaml\na: 1\nb: [1\nc: 2\n```'), 'not valid YAML at line 4, column 1'],
    [Buffer.from('Dear all,\nhello'), 'The file is text, but not '],
    [Buffer.from('%PDF-1.7\n\xe2\xe3', 'latin1'), 'This is a PDF document'],
    [Buffer.from('#%RAML 1.0\ntitle: A'), 'This is a RAML description'],
    [Buffer.from('<?xml version="1.0"?>\n<wsdl:definitions/>'), 'This is a WSDL description'],
    [Buffer.from('asyncapi: 3.0.0'), 'This is an AsyncAPI description'],
    [Buffer.from('type Query {\n  a: Int\n}'), 'This is a GraphQL schema'],
    [{ v: 2, name: 'A', folders: [], requests: [] }, 'This is a Hoppscotch collection'],
    [{ info: { schema: 'https://schema.getpostman.com/json/collection/v3.0.0/' } }, "Postman's format 3.0"],
    [
      collectionOf({ item: [{ request: { header: 5 } }] }),
      '$.item[0].item[0].request.header should be a list, but is 5.',
    ],
    [collectionOf({ name: 'Lost' }), '$.item[0] ("Lost") has neither a request nor items.'],
    [collectionOf(JSON.parse('{"name":"A","item":['.repeat(60) + ']}'.repeat(60))), 'nest more than 50 deep'],
    [harOf({ url: undefined }), '$.log.entries[0].request.url is missing.'],
    [
      harOf({}, { status: 200, content: { encoding: 'base64', text: '*' } }),
      '$.log.entries[0].response.content.text should be Base64',
    ],
    [
      { log: { entries: [{ startedDateTime: '1/2/26' }] } },
      'startedDateTime should be an ISO 8601 date and time, but is "1/2/26".',
    ],
    [{ log: { entries: [] } }, 'holds no HTTP requests'],
  ];
  for (const [file, message] of faults) {
    it(`says: ${message}`, async () => {
      const failure = await (Buffer.isBuffer(file) ? readImport(file) : importJson(file)).catch(
        (error) => error,
      );
      expect(failure.message).to.contain(message);
    });
  }

  it('answers a file with any one value replaced by valid additions or a sentence', async () => {
    const additionsSchema = v.partial(
      v.object({
        collections: v.array(collectionSchema),
        environments: v.array(environmentSchema),
        history: v.array(v.object({ exchange: exchangeSchema })),
      }),
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...SAMPLES),
      fc.nat(100),
      fc.jsonValue({ maxDepth: 2 }),
      async (name, at, other) => {
        const damaged = JSON.parse(sample(name).toString(), (_, value) => (at-- === 0 ? other : value));
        let additions;
        try {
          ({ additions } = await importJson(damaged));
        } catch (error) {
          expect(error.constructor, error.stack).to.equal(Error);
          return;
        }
        v.parse(additionsSchema, additions);
      },
    );
    await fc.assert(property, { numRuns: 2000 });
  });
});
