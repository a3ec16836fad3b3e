import { expect } from 'chai';
import { findRuleFault } from '../../../core/rules/check-rule';
import { APP, ruleOf } from './rule-of';

const header = (name, value = '') => ({ of: 'request', operation: 'set', name, value });
const headers = (...changes) => ({ kind: 'headers', changes, pageLoads: false });
const mock = (changes) => ({ kind: 'mock', status: 200, headers: [], body: '', ...changes });
const setValue = (path, value) => ({ kind: 'body', mode: 'set', values: [{ path, value }], text: '' });

describe('an invalid site rule is refused with its cause', () => {
  for (const [rule, cause] of [
    [{ kind: 'block', origins: [] }, 'Name the origin of your app'],
    [{ kind: 'block', origins: ['localhost:3000'] }, 'is not an origin'],
    [{ kind: 'block', origins: ['https://*.example.com'] }, 'has a wildcard'],
    [{ kind: 'block', origins: [`${APP}/shop`] }, 'is more than an origin'],
    [{ kind: 'block', origins: ['file:///app'] }, 'is not an origin'],
    [{ kind: 'block', pattern: '' }, 'Enter a URL pattern'],
    [{ kind: 'block', pattern: 'api/orders' }, 'must start with'],
    [{ kind: 'block', pattern: 'https://api*.test/' }, 'only for subdomains'],
    [{ kind: 'block', pattern: 'https://user@api.test/' }, 'is not a host'],
    [{ kind: 'block', pattern: '/a#b' }, 'fragments are never sent'],
    [{ kind: 'block', methods: ['GE T'] }, 'not an HTTP method'],
    [headers(), 'Add a header'],
    [headers(header('X Team')), 'not a header name'],
    [headers(header('X-Team', 'a\nb')), 'line break'],
    [headers(header('Content-Length', '1')), 'where the body ends'],
    [headers(header('X-Team'), header('x-team')), 'changed twice'],
    [{ kind: 'cors', pattern: '*' }, 'never for all sites'],
    [{ kind: 'cors', pattern: 'https://*.api.test' }, 'one exact API origin'],
    [{ kind: 'cors', pattern: '/api/*' }, 'its own origin'],
    [{ kind: 'cors', pattern: 'https://api.test', origins: [APP, 'https://b.test'] }, 'one app origin'],
    [setValue('$..id', '1'), 'cannot be read at "..id"'],
    [setValue('$.name', 'lamp'), 'needs its quotes'],
    [{ ...setValue('a', '1'), methods: ['GET'] }, 'have no body'],
    [mock({ status: 99 }), 'from 200 to 599'],
    [mock({ status: 204, body: '{}' }), 'cannot have a body'],
    [mock({ headers: [{ name: 'Set-Cookie', value: 'a=1', enabled: true }] }), 'cannot set cookies'],
    [{ kind: 'redirect', to: 'javascript:alert(1)' }, 'whole URL'],
    [{ kind: 'redirect', to: 'https://api.test*' }, 'must be exact'],
    [{ kind: 'redirect', pattern: '/a', to: 'https://api.test/*' }, 'more "*"'],
    [{ kind: 'delay', milliseconds: 0 }, 'from 1 to 600,000'],
  ])
    it(`${JSON.stringify(rule)}`, () => expect(findRuleFault(ruleOf(rule))).to.include(cause));
});
