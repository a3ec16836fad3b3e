import { expect } from 'chai';
import { BodySearch } from '../../../core/calls/search-bodies';
import { runToEnd } from '../../../core/work';

const bodyOf = (text, contentType = 'application/json') => ({ bytes: Buffer.from(text), contentType });
const find = (text, bodies) => runToEnd(new BodySearch(text).find(bodies));

describe('the search across bodies', () => {
  for (const [text, body, match] of [
    ['9007199254740993', '{"id":9007199254740993}', '9007199254740993'],
    ['9007199254740992', '{"id":9007199254740993}', undefined],
    ['ZOË', '["Zo\\u00eb"]', 'Zo\\u00eb'],
    ['a/b&c', '"a\\/b\\u0026c"', 'a\\/b\\u0026c'],
    ['😀', '"\\uD83D\\uDE00"', '\\uD83D\\uDE00'],
    ['"id": 150', '{"id":150}', '"id":150'],
    ['"id":150', '{"id" : 150}', '"id" : 150'],
    ['name: bo', '{"name":"Bo"}', 'name":"Bo'],
    ['09:26', '"09:26:53"', '09:26'],
    ['a.c', '"abc"', undefined],
    ['(x[', '"f(x[0])"', '(x['],
  ])
    it(`finds ${text} in ${body} as ${match}`, () => {
      expect(find(text, { response: bodyOf(body) })?.match).to.equal(match);
    });

  it('prefers the response, and gives the text around the match on one line', () => {
    const request = bodyOf('{\n  "ref": "A-7",\n  "n": 1\n}');
    expect(find('a-7', { request, response: bodyOf('{}') })).to.eql({
      side: 'request',
      before: '{ "ref": "',
      match: 'A-7',
      after: '", "n": 1 }',
    });
    expect(find('a-7', { request, response: request }).side).to.equal('response');
  });

  it('reads the declared charset', () => {
    const response = bodyOf(Buffer.from([0xe4, 0xe0]), 'text/plain; charset=windows-1251');
    expect(find('ДА', { response }).match).to.equal('да');
  });

  it('pauses in a large body, and finds a match wherever that is cut', () => {
    for (let before = 1; before < 8; before++) {
      const response = bodyOf(`${'x'.repeat((1 << 19) - before)}a水水b`);
      expect([...new BodySearch('a水水b').find({ response })]).to.have.length(1);
      expect(find('a水水b', { response }).match).to.equal('a水水b');
    }
  });
});
