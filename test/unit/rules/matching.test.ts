import { expect } from 'chai';
import fc from 'fast-check';
import { compileRules, MAX_NET_RULES } from '../../../core/rules/compile-rules';
import { needsRelay } from '../../../core/rules/needs-relay';
import { matchPatternOf, parseOrigin } from '../../../core/rules/origin';
import { planCall } from '../../../core/rules/page-rule';
import { matchGlob, matchUrl, parsePattern } from '../../../core/rules/url-pattern';
import { APP, ruleOf } from './rule-of';

const markOf = async (id) => `mark-${id}`;
const compile = (rules, variables = new Map()) =>
  compileRules([{ id: 'p', name: 'Local', enabled: true, rules }], variables, markOf);

describe('origins of site rules', () => {
  it('are read as the browser spells them', () => {
    expect(
      ['HTTP://LocalHost:3000/', 'https://example.com:443', 'http://bücher.test'].map(parseOrigin),
    ).to.eql(['http://localhost:3000', 'https://example.com', 'http://xn--bcher-kva.test']);
  });

  it('always name their port in a match pattern', () => {
    expect(['http://localhost', 'https://example.com', 'http://[::1]:3000'].map(matchPatternOf)).to.eql([
      'http://localhost:80/*',
      'https://example.com:443/*',
      'http://[::1]:3000/*',
    ]);
  });
});

describe('URL patterns', () => {
  for (const [pattern, url, matches] of [
    ['*', 'https://any.test/a?b', true],
    ['/api/*', `${APP}/api/a/b?c=1`, true],
    ['/api/*', 'http://localhost:4000/api/a', false],
    ['*/api/*', 'https://any.test/api/a', true],
    ['*/api/*', 'https://any.test/x?next=/api/a', false],
    ['https://api.test', 'https://api.test/a', true],
    ['https://api.test', 'https://api.test:8443/a', false],
    ['https://api.test', 'https://api.test.other.test/a', false],
    ['https://api.test/a', 'https://api.test/a?page=2#top', true],
    ['https://api.test/a', 'https://api.test/ab', false],
    ['https://api.test/a', 'https://api.test/A', false],
    ['https://api.test/a?page=1', 'https://api.test/a?page=2', false],
    ['https://api.test/a?*page=2*', 'https://api.test/a?x=1&page=2', true],
    ['https://API.test:443/é', 'https://api.test/%C3%A9', true],
    ['https://*.api.test/*', 'https://eu.api.test/a', true],
    ['https://*.api.test/*', 'https://other.test/.api.test/a', false],
    ['http://localhost:*/a', 'http://localhost:4000/a', true],
  ])
    it(`${pattern} ${matches ? 'matches' : 'does not match'} ${url}`, () => {
      expect(matchUrl(parsePattern(pattern, APP), new URL(url)) !== undefined).to.equal(matches);
    });

  it('match as the same lazy regular expression would', () => {
    const textOf = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 8 });
    fc.assert(
      fc.property(textOf('ab*'), textOf('ab'), (glob, text) => {
        const expected = new RegExp(`^${glob.replaceAll('*', '(.*?)')}$`).exec(text)?.slice(1);
        expect(matchGlob(glob, text)).to.deep.equal(expected);
      }),
      { numRuns: 2000 },
    );
  });
});

describe('the plan for a call', () => {
  const plan = async (rules, method, url) =>
    planCall((await compile(rules)).byOrigin.get(APP).rules, method, new URL(url));
  const mock = (body) => ruleOf({ kind: 'mock', status: 200, headers: [], body });

  it('is missing unless both URL and method match', async () => {
    const rules = [ruleOf({ kind: 'block', pattern: '/a', methods: ['POST'] })];
    expect(await plan(rules, 'GET', `${APP}/a`)).to.equal(undefined);
    expect((await plan(rules, 'post', `${APP}/a`)).acting).to.eql(['block']);
  });

  it('takes the first of mock, block and redirect, and a delay beside it', async () => {
    const rules = [mock('first'), ruleOf({ kind: 'block' }), ruleOf({ kind: 'delay', milliseconds: 5 })];
    const { mock: chosen, marks, delayMs } = await plan(rules, 'GET', APP);
    expect([chosen.body, marks, delayMs]).to.eql(['first', [], 5]);
  });

  it('fills a redirect from the wildcards, and looks for CORS rules at its target', async () => {
    const cors = ruleOf({ kind: 'cors', pattern: 'https://api.test' });
    const rules = [ruleOf({ kind: 'redirect', pattern: '/v1/*/x/*', to: 'https://api.test/v2/*-*' }), cors];
    const { url, marks } = await plan(rules, 'GET', `${APP}/v1/$&/x/b/c?q=a%2Bb`);
    expect([url, marks]).to.eql(['https://api.test/v2/$&-b/c?q=a%2Bb', [`mark-${cors.id}`]]);
  });
});

describe('compiling site rules', () => {
  it('leaves out only the rule whose variable would break a header', async () => {
    const changes = [{ of: 'request', operation: 'set', name: 'X-Key', value: '{{key}}' }];
    const broken = ruleOf({ kind: 'headers', changes, pageLoads: false });
    const { faults, netRules } = await compile(
      [broken, ruleOf({ kind: 'block' })],
      new Map([['key', 'a\r\nb']]),
    );
    expect(faults).to.eql({ [broken.id]: 'The value of X-Key has a line break or a null character.' });
    expect(netRules.map(({ action }) => action.type)).to.eql(['block']);
  });

  it("stays within the browser's limit, and says which rules did not fit", async () => {
    const rules = Array.from({ length: MAX_NET_RULES + 1 }, () => ruleOf({ kind: 'block' }));
    const { faults, netRules } = await compile(rules);
    expect([netRules.length, Object.keys(faults)]).to.eql([MAX_NET_RULES, [rules.at(-1).id]]);
  });
});

describe('Allow CORS', () => {
  for (const [init, relayed] of [
    [{}, false],
    [{ headers: { Accept: 'application/json, text/plain, */*' } }, false],
    [{ method: 'POST', body: new URLSearchParams('a=1') }, false],
    [{ method: 'POST', headers: { 'Content-Type': 'application/json' } }, true],
    [{ method: 'DELETE' }, true],
    [{ headers: { Authorization: 'x' } }, true],
    [{ credentials: 'include' }, true],
  ])
    it(`${relayed ? 'relays' : 'leaves to the browser'} ${JSON.stringify(init)}`, () => {
      expect(needsRelay(new Request('https://api.test', init))).to.equal(relayed);
    });
});
