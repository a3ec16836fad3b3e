import { expect } from 'chai';
import { findObstacle } from '../../../core/http/browser-limits';
import { fillVariables } from '../../../core/http/variables';
import { writeHttpFile } from '../../../core/import-export/http-file/write-http-file';
import { readImport } from '../../../core/import-export/import-file';
import { requestsIn } from '../../../core/saved/collection';
import { outline } from './outline';

const BODY = '{"ref": 18446744073709551615}';

async function read(file, name) {
  const text = typeof file === 'string' ? file : JSON.stringify(file);
  const { additions, report } = await readImport(Buffer.from(text), name);
  const [collection] = additions.collections;
  const saved = requestsIn(collection);
  return {
    ...additions,
    collection,
    saved,
    requests: saved.map(({ request }) => outline(request)),
    notes: report.map(({ text }) => text).join('\n'),
  };
}
const valuesOf = ({ variables }) => Object.fromEntries(variables.map(({ name, value }) => [name, value]));

describe('an .http file', () => {
  const FILE = `@base = https://shop.test

### Place an order
# @name place
POST {{base}}/orders HTTP/1.1
Content-Type: application/json

${BODY}

### Read it
GET {{base}}/orders/{{place.response.body.$.id}}
    ?expand=items
    &page=2

###
{{base}}/health
`;

  for (const [kind, text] of Object.entries({ LF: FILE, CRLF: `\ufeff${FILE.replaceAll('\n', '\r\n')}` }))
    it(`with ${kind} gives its requests and variables, and a capture for a request variable`, async () => {
      const { collection, saved, requests } = await read(text, 'shop.http');
      expect(valuesOf(collection)).to.include({ base: 'https://shop.test' });
      expect(saved.slice(0, 2).map(({ name }) => name)).to.eql(['Place an order', 'Read it']);
      const [{ variable, path }] = saved[0].captures;
      expect(path).to.equal('$.id');
      expect(requests).to.eql([
        ['POST {{base}}/orders', 'Content-Type: application/json', `json ${BODY}`],
        [`GET {{base}}/orders/{{${variable}}}?expand=items&page=2`],
        ['GET {{base}}/health'],
      ]);
    });

  it("turns JetBrains' client.global.set into a capture, and lists what it cannot send", async () => {
    const text = `POST https://shop.test/login\n\n> {% client.global.set("token", response.body.token); %}\n\n###\nGRPC shop.test/Orders/List\n`;
    const { saved, notes } = await read(text, 'shop.rest');
    expect(saved.map(({ captures }) => captures)).to.eql([
      [{ enabled: true, variable: 'token', path: '$.token' }],
    ]);
    expect(notes).to.contain('GRPC requests were left out');
  });

  for (const dialect of ['rest-client', 'jetbrains'])
    it(`is written for ${dialect}, and reads back as the same requests`, async () => {
      const first = await read(FILE, 'shop.http');
      const { content } = await writeHttpFile(first.collection, dialect, {
        includeSecrets: true,
        secrets: [],
      });
      const again = await read(await content.text(), 'shop.http');
      expect(again.requests).to.eql(first.requests);
      expect(again.saved[0].captures).to.eql(first.saved[0].captures);
    });
});

describe('an Insomnia export', () => {
  const request = {
    name: 'Place',
    method: 'POST',
    url: '{{ _.base }}/orders',
    parameters: [{ name: 'dry', value: '1' }],
    headers: [{ name: 'X-Off', value: '1', disabled: true }],
    authentication: { type: 'bearer', token: '{{ token }}' },
    body: { mimeType: 'application/json', text: BODY },
  };
  const data = { base: 'https://shop.test' };
  const FILES = {
    4: {
      _type: 'export',
      __export_format: 4,
      resources: [
        { _id: 'w', _type: 'workspace', name: 'Shop' },
        { _id: 'f', _type: 'request_group', parentId: 'w', name: 'Orders' },
        { _id: 'r', _type: 'request', parentId: 'f', ...request },
        { _id: 'e', _type: 'environment', parentId: 'w', name: 'Base', data },
      ],
    },
    5: {
      type: 'collection.insomnia.rest/5.0',
      name: 'Shop',
      collection: [{ name: 'Orders', children: [request] }],
      environments: { name: 'Base', data },
    },
  };
  for (const [version, file] of Object.entries(FILES))
    it(`of version ${version} gives folders, variables, auth and the exact body`, async () => {
      const { collection, requests } = await read(file, 'shop.json');
      expect([collection.name, collection.items[0].name]).to.eql(['Shop', 'Orders']);
      expect(valuesOf(collection)).to.include(data);
      expect(requests).to.eql([
        ['POST {{base}}/orders?dry=1', '# X-Off: 1', 'auth bearer {{token}}', `json ${BODY}`],
      ]);
    });
});

describe('a Bruno collection', () => {
  it('gives its requests and environments, and lists a script that it cannot carry', async () => {
    const request = {
      method: 'PUT',
      url: '{{base}}/orders/7',
      headers: [{ name: 'X-On', value: '1', enabled: true }],
      auth: { mode: 'basic', basic: { username: 'zoë', password: 'pä:ss' } },
      body: { mode: 'json', json: BODY },
      script: { req: 'req.setHeader("x-at", Date.now());' },
    };
    const { requests, environments, notes } = await read(
      {
        name: 'Shop',
        version: '1',
        items: [{ type: 'http', name: 'Change', request }],
        environments: [
          { name: 'Local', variables: [{ name: 'base', value: 'http://localhost', enabled: true }] },
        ],
        brunoConfig: { version: '1', name: 'Shop', type: 'collection' },
      },
      'shop.json',
    );
    expect(requests).to.eql([['PUT {{base}}/orders/7', 'X-On: 1', 'auth basic zoë pä:ss', `json ${BODY}`]]);
    expect(environments.map(valuesOf)).to.eql([{ base: 'http://localhost' }]);
    expect(notes).to.match(/script/i);
  });

  const toSend = async (url, rest, body = 'none') => {
    const text = `meta {\n  name: A\n  type: http\n}\n\nget {\n  url: ${url}\n  body: ${body}\n}\n\n${rest}\n`;
    const [{ request }] = (await read(text, 'a.bru')).saved;
    return fillVariables(request, new Map([['at', '10:00+02']])).request;
  };

  // The queries are those that Bruno's command 4.3 sent.
  for (const [encodeUrl, query] of [
    [true, 'z=a%2Bb&w=a%252Bb&flag&at=10%3A00%2B02'],
    [false, 'z=a+b&w=a%2Bb&flag&at=10:00+02'],
  ])
    it(`sends the query as Bruno does with encodeUrl: ${encodeUrl}`, async () => {
      const { url } = await toSend(
        'http://a.test/?z=a+b&w=a%2Bb&flag&at={{at}}',
        `settings {\n  encodeUrl: ${encodeUrl}\n}`,
      );
      expect(url).to.equal(`http://a.test/?${query}`);
    });

  it('stops a GET with a body, which Bruno would send, rather than drop the body', async () => {
    const request = await toSend('http://a.test/', 'body:json {\n  {"a": 1}\n}', 'json');
    expect(findObstacle(request)).to.match(/cannot send a body with GET/);
  });
});
