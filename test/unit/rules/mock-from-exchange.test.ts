import { expect } from 'chai';
import { createRequest } from '../../../core/http/request';
import { findRuleFault } from '../../../core/rules/check-rule';
import { mockFromExchange } from '../../../core/rules/mock-from-exchange';

function exchangeWith(headers, more = {}) {
  return {
    request: createRequest({
      url: '{{api}}/orders?page=2',
      headers: [{ name: 'Referer', value: 'http://localhost:3000/shop', enabled: true }],
    }),
    response: {
      method: 'GET',
      url: 'https://api.test/orders?page=2',
      status: 200,
      hops: [],
      headers: Object.entries(headers).map(([name, value]) => ({ name, value })),
    },
    ...more,
  };
}

describe('a mock made from a response', () => {
  it('is a valid rule for the same call, without the headers of that one transfer', async () => {
    const headers = {
      'Content-Type': 'text/plain; charset=latin1',
      'Content-Encoding': 'br',
      'Set-Cookie': 'a=1',
    };
    const rule = await mockFromExchange(exchangeWith(headers), new Blob([Uint8Array.of(0xe9)]));
    expect(findRuleFault(rule)).to.equal(undefined);
    expect(rule).to.deep.include({
      origins: ['http://localhost:3000'],
      pattern: 'https://api.test/orders?page=2',
      methods: ['GET'],
      action: {
        kind: 'mock',
        status: 200,
        headers: [{ name: 'Content-Type', value: 'text/plain; charset=utf-8', enabled: true }],
        body: 'é',
      },
    });
  });

  it('is refused for a body that is binary or not whole', async () => {
    const causeOf = (exchange, body) => mockFromExchange(exchange, new Blob([body])).catch(String);
    expect(await causeOf(exchangeWith({}), Uint8Array.of(0xff))).to.include('not text');
    expect(await causeOf(exchangeWith({}, { failure: 'Cut off.' }), '[1,')).to.include('not whole');
  });
});
