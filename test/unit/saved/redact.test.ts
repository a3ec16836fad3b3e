import { expect } from 'chai';
import fc from 'fast-check';
import { createRequest } from '../../../core/http/request';
import { createSecretNamer, redact } from '../../../core/saved/redact';

const header = (name, value) => ({ name, value });
const exchangeWith = (response, request = {}) => ({
  startedAt: 0,
  request: createRequest(request),
  response: {
    method: 'GET',
    url: '',
    status: 200,
    reason: 'OK',
    headers: [],
    sentHeaders: [],
    hops: [],
    firstByteMs: 1,
    ...response,
  },
});

describe('redacting', () => {
  it('finds a secret however a URL, a form or JSON spells it', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', minLength: 4 }), (value) => {
        const name = createSecretNamer([{ name: 'key', value }]);
        const form = new URLSearchParams({ a: value }).toString().slice(2);
        for (const spelled of [value, encodeURIComponent(value), form, JSON.stringify(value).slice(1, -1)])
          expect(name(spelled)).to.equal('{{key}}');
      }),
    );
  });

  it('prefers the longer of two secrets, and leaves variables and short values alone', () => {
    const name = createSecretNamer([header('short', 'pass'), header('long', 'pass-2'), header('pin', '1')]);
    expect(name('pass-2 pass {{password}} 1')).to.equal('{{long}} {{short}} {{password}} 1');
  });

  it('finds a secret that is made of other variables, or looks like one', () => {
    const name = createSecretNamer([header('braced', '{{a}}-tail')]);
    expect(name('{{a}}-tail')).to.equal('{{braced}}');
  });

  it('hides cookies and credentials on the wire, in redirects too', async () => {
    const setCookie = [header('Set-Cookie', 'sid=real; Path=/')];
    const sentHeaders = [
      header('Cookie', 'a=1; b=2'),
      header('Authorization', 'Basic em9lOnB3'),
      header('Accept', '*/*'),
    ];
    const original = exchangeWith({
      sentHeaders,
      headers: setCookie,
      hops: [{ method: 'GET', url: '', status: 302, headers: setCookie }],
    });
    const { response } = (await redact({ exchange: original }, [])).exchange;
    expect(response.sentHeaders.map(({ value }) => value)).to.deep.equal([
      'a=(hidden); b=(hidden)',
      'Basic (hidden)',
      '*/*',
    ]);
    expect([response.headers[0].value, response.hops[0].headers[0].value]).to.deep.equal(
      Array(2).fill('sid=(hidden); Path=/'),
    );
    expect(original.response.headers).to.deep.equal([header('Set-Cookie', 'sid=real; Path=/')]);
  });

  it('marks a body that it changed, and returns any other as it is', async () => {
    const secrets = [header('key', 'abcd')];
    const exchange = exchangeWith({});
    const changed = await redact({ exchange, body: new Blob(['{"key":"abcd","n":1.10}']) }, secrets);
    expect([await changed.body.text(), changed.bodyRedacted]).to.deep.equal([
      '{"key":"{{key}}","n":1.10}',
      true,
    ]);
    for (const body of [new Blob(['{"n":1.10}']), new Blob([new Uint8Array([0xff, 0])])])
      expect(await redact({ exchange, body }, secrets))
        .to.include({ body })
        .and.not.have.property('bodyRedacted');
  });

  it('finds a secret in a body that is not UTF-8, and keeps its other bytes', async () => {
    const body = new Blob([Buffer.from('señal=abcd', 'latin1')]);
    const kept = await redact({ exchange: exchangeWith({}), body }, [header('key', 'abcd')]);
    expect(Buffer.from(await kept.body.arrayBuffer()).toString('latin1')).to.equal('señal={{key}}');
  });
});
