import { expect } from 'chai';
import fc from 'fast-check';
import { base64Size, fromBase64, toBase64 } from '../../../core/http/base64';
import { findAdjustments, findObstacle } from '../../../core/http/browser-limits';
import { withBody } from '../../../core/http/change-body';
import { findHeader } from '../../../core/http/find-header';
import { followRedirect } from '../../../core/http/follow-redirect';
import { prepareRequest } from '../../../core/http/prepare-request';
import { rebuildBody, rebuildRequest } from '../../../core/http/rebuild-request';
import { createRequest } from '../../../core/http/request';
import { fillVariables } from '../../../core/http/variables';

const row = (name, value, enabled = true) => ({ name, value, enabled });
const draft = (changes) => createRequest({ method: 'POST', url: 'https://api.example/', ...changes });

describe('preparing a request', () => {
  const urls = {
    'localhost:3000/a': 'http://localhost:3000/a',
    '127.0.0.1': 'http://127.0.0.1/',
    'api.example:8443?a=%2b#top': 'https://api.example:8443/?a=%2b',
    ' https://api.example/a b ': 'https://api.example/a%20b',
    '{{base}}/orders': '{{base}}/orders',
  };
  for (const [typed, sent] of Object.entries(urls))
    it(`sends "${typed}" to ${sent}`, () => expect(prepareRequest(draft({ url: typed })).url).to.equal(sent));

  it('turns credentials in the URL into Basic auth', () => {
    const { url, headers } = prepareRequest(draft({ url: 'https://a+b:p%40ss@api.example/' }));
    expect([url, headers]).to.eql([
      'https://api.example/',
      [{ name: 'Authorization', value: `Basic ${btoa('a+b:p@ss')}` }],
    ]);
  });

  it('lets a typed Content-Type win, and drops one that only named the old kind of body', () => {
    const json = { kind: 'json', text: '{}' };
    const typed = draft({ body: json, headers: [row('content-type', 'application/merge-patch+json')] });
    expect(prepareRequest(typed).headers).to.eql([
      { name: 'content-type', value: 'application/merge-patch+json' },
    ]);
    const form = draft({
      body: { kind: 'form', text: '', disabled: [] },
      headers: [row('Content-Type', 'application/x-www-form-urlencoded')],
    });
    expect(findHeader(prepareRequest(withBody(form, json)).headers, 'content-type')).to.equal(
      'application/json',
    );
  });

  it('writes multipart that another parser reads back, even if a part holds the boundary', async () => {
    const text = fc.string({
      unit: fc.constantFrom('a', 'é', '"', '\r\n', '--VerbatimFormBoundary0'),
      minLength: 1,
    });
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(text, text), { minLength: 1, maxLength: 3 }), async (pairs) => {
        const { headers, body } = prepareRequest(
          draft({ body: { kind: 'multipart', parts: pairs.map(([name, value]) => row(name, value)) } }),
        );
        const form = await new Response(body, {
          headers: headers.map(({ name, value }) => [name, value]),
        }).formData();
        expect([...form]).to.eql(pairs);
      }),
    );
  });

  it('carries any bytes as base64', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        const base64 = toBase64(bytes);
        expect([base64, fromBase64(base64), base64Size(base64)]).to.eql([
          Buffer.from(bytes).toString('base64'),
          bytes,
          bytes.length,
        ]);
      }),
    );
  });
});

describe('what a browser cannot send', () => {
  const obstacles = [
    [{ url: '' }, 'Enter a URL'],
    [{ url: 'http://' }, 'not valid'],
    [{ url: 'file:///etc/hosts' }, 'not file:'],
    [{ method: 'TRACE' }, 'cannot send TRACE'],
    [{ method: 'GET IT' }, 'not a valid method'],
    [{ method: 'HEAD', body: { kind: 'text', text: 'a' } }, 'body with HEAD'],
    [{ headers: [row('X A', '1')] }, 'not a valid header name'],
    [{ headers: [row('X-A', '1\r\nX-B: 2')] }, 'line break'],
    [{ auth: { kind: 'bearer', token: 'a\nb' } }, 'line break'],
    [{ headers: [row('Transfer-Encoding', 'chunked')] }, 'sets Transfer-Encoding itself'],
    [{ headers: [row('Content-Length', '1')], body: { kind: 'text', text: 'é' } }, 'has 2 bytes'],
    [{ body: { kind: 'file' } }, 'Choose a file'],
  ];
  for (const [changes, words] of obstacles)
    it(`says "${words}" for ${JSON.stringify(changes)}`, () =>
      expect(findObstacle(draft(changes))).to.contain(words));

  it('ignores rows that are blank or switched off', () => {
    expect(findObstacle(draft({ headers: [row('', ''), row('X A', '1', false)] }))).to.equal(undefined);
  });

  it('says what the browser will change', () => {
    expect(findAdjustments(draft({ url: 'https://a.example/v1/%2e%2e/b' }))[0]).to.match(/as \/b$/);
    expect(findAdjustments(draft({ headers: [row('X-A', '1'), row('x-a', '2')] }))[0]).to.contain('joins');
    expect(findAdjustments(draft({ url: 'https://a.example/.well-known/a..b?p=/../' }))).to.eql([]);
  });
});

describe('variables', () => {
  const values = new Map(
    Object.entries({ host: 'api.example', base: 'https://{{host}}/v1', key: 'a&b=$&', loop: '{{loop}}' }),
  );

  it('are filled everywhere, and encoded inside a parameter or form value', () => {
    const { request, unknown } = fillVariables(
      draft({
        url: '{{base}}/orders?key={{ key }}',
        headers: [row('X-Key', '{{key}}'), row('X-Off', '{{unset}}', false)],
        auth: { kind: 'bearer', token: '{{key}}' },
        body: { kind: 'form', text: 'key={{key}}', disabled: [] },
      }),
      values,
    );
    expect(unknown).to.eql([]);
    expect(request.url).to.equal('https://api.example/v1/orders?key=a%26b%3D%24%26');
    expect([request.headers[0].value, request.auth.token, request.body.text]).to.eql([
      'a&b=$&',
      'a&b=$&',
      'key=a%26b%3D%24%26',
    ]);
  });

  it('are named when they have no value, or need themselves', () => {
    expect(fillVariables(draft({ url: '{{constructor}}/{{loop}}' }), values).unknown).to.eql([
      'constructor',
      'loop',
    ]);
  });

  it('are not filled in a request that a site made', () => {
    const url = 'https://other.example/?steal={{key}}';
    expect(fillVariables(rebuildRequest('GET', url, [], { kind: 'none' }), values).request.url).to.equal(url);
  });
});

describe('following a redirect', () => {
  const headers = ['Authorization', 'X-Shop', 'Accept'].map((name) => ({ name, value: '1' }));
  const follow = (method, status, location) =>
    followRedirect(
      { method, url: 'http://a.example/x/y', headers, body: new Uint8Array(1) },
      status,
      location,
      'x-shop',
    );

  for (const [method, status, next] of [
    ['POST', 301, 'GET'],
    ['PUT', 302, 'PUT'],
    ['PUT', 303, 'GET'],
    ['POST', 308, 'POST'],
  ])
    it(`turns ${method} into ${next} after ${status}`, () => {
      const { method: sent, url, body } = follow(method, status, 'z');
      expect([sent, url, Boolean(body)]).to.eql([next, 'http://a.example/x/z', next !== 'GET']);
    });

  it('keeps credentials for an upgrade to https, and for no other origin', () => {
    expect(follow('GET', 302, 'https://a.example/').headers).to.eql(headers);
    for (const location of ['//b.example/', 'http://a.example:81/'])
      expect(follow('GET', 302, location).headers).to.eql([headers[2]]);
  });

  it('refuses other schemes', () =>
    expect(() => follow('GET', 302, 'file:///etc/hosts')).to.throw('not an http'));
});

describe('a recorded body', () => {
  it('keeps bytes that are not text', () => {
    const bytes = new Uint8Array([255, 0]);
    const { body, caveat } = rebuildBody({ bytes }, []);
    expect([prepareRequest(draft({ body })).body, caveat]).to.eql([bytes, undefined]);
  });

  it('says when it is missing', () =>
    expect(rebuildBody({ incomplete: true }, []).caveat).to.contain('Enter it again'));
});
