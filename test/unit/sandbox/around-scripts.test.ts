import { expect } from 'chai';
import { createAuth } from '../../../core/http/auth';
import { createRequest } from '../../../core/http/request';
import { createCollection, createFolder, createSavedRequest } from '../../../core/saved/collection';
import { textOf, typedValue } from '../../../core/saved/environment';
import { findRequest, placeRequests, scriptsOf } from '../../../core/scripts/placed-request';
import { findScriptNeed, findSetters, findSteering } from '../../../core/scripts/script-needs';
import { toScript, withScriptChanges } from '../../../core/scripts/script-request';
import { asSent } from '../../../core/scripts/sent-request';
import { changeVariable } from '../../../core/scripts/set-variables';
import { runIn, startSandbox } from './sandbox';

const script = (listen, code, enabled = true) => ({ listen, code, enabled });
const saved = (name, url, ...scripts) => ({ ...createSavedRequest(name, createRequest({ url })), scripts });
const row = (name, value, more = {}) => ({ name, value, enabled: true, secret: false, ...more });

describe('the scripts of a request', () => {
  it('run from the collection down, without those that are off or blank', () => {
    const request = saved(
      'Request',
      '',
      script('test', 'c'),
      script('test', 'off', false),
      script('test', ' '),
    );
    const folder = {
      ...createFolder('Folder', [request]),
      scripts: [script('test', 'b'), script('prerequest', 'x')],
    };
    const [placed] = placeRequests({ ...createCollection('Shop', [folder]), scripts: [script('test', 'a')] });
    expect(scriptsOf(placed, 'test').map(({ owner, code }) => `${owner} ${code}`)).to.deep.equal([
      'Shop a',
      'Folder b',
      'Request c',
    ]);
  });

  it('name the next request by id, or else the last one of that name', () => {
    const all = placeRequests(
      createCollection('Shop', [{ ...saved('A', ''), postmanId: 'B' }, saved('B', ''), saved('A', '')]),
    );
    expect(['A', 'B', 'C'].map((name) => findRequest(all, name))).to.deep.equal([2, 0, -1]);
  });
});

describe('while scripts are off', () => {
  const VALUES = new Map([
    ['id', '3'],
    ['path', '/orders/{{id}}'],
    ['empty', ''],
    ['base', 'http://h'],
  ]);
  function needOf(url, { earlier = '', own = '', given = [] }) {
    const requests = [
      saved('Create', '', script('test', earlier)),
      saved('Delete', url, script('prerequest', own)),
    ];
    const all = placeRequests(createCollection('Shop', requests));
    return findScriptNeed(all[1], findSetters(all), VALUES, new Set(given));
  }
  const SET_BY = '{{id}} is set by the test script of "Create", and scripts are off.';
  const OWN = 'It depends on the pre-request script of "Delete", and scripts are off.';
  const CASES = [
    ['a value that may be stale', '{{id}}', { earlier: 'pm.environment.set("id", 7)' }, SET_BY],
    ['one inside another', '{{path}}', { earlier: "postman.setGlobalVariable( 'id' , 7)" }, SET_BY],
    [
      'one after a URL in a string',
      '{{id}}',
      { earlier: 'f("http://h"); pm.variables.set(`id`, 7)' },
      SET_BY,
    ],
    [
      'an empty one, where names are worked out',
      '{{empty}}',
      { earlier: 'pm.globals.set("a" + b, 7)' },
      SET_BY.replace('id', 'empty'),
    ],
    ['a changed request', 'http://h', { own: 'pm.request.headers.add("A: b")' }, OWN],
    ['a request that may be skipped', 'http://h', { own: 'pm.execution.skipRequest()' }, OWN],
    ['a name that its own script works out', '{{base}}', { own: 'pm.variables.set(name, 1)' }, OWN],
    ['a captured value', '{{id}}', { earlier: 'pm.environment.set("id", 7)', given: ['id'] }, undefined],
    [
      'a line in a comment',
      '{{id}}',
      { earlier: '// pm.environment.set("id", 7)\n/* pm.globals.set("id", 7) */' },
      undefined,
    ],
    [
      'a script that sets other names',
      '{{base}}',
      { own: 'console.log(1); pm.variables.set("now", 1)' },
      undefined,
    ],
  ];
  for (const [what, url, setting, reason] of CASES)
    it(`${reason ? 'stops' : 'sends'}: ${what}`, () => expect(needOf(url, setting)).to.equal(reason));

  it('finds the script that steers a run', () => {
    const steers = (code) => Boolean(findSteering(placeRequests(saved('A', '', script('test', code)))[0]));
    expect(['postman.setNextRequest(null)', '// postman.setNextRequest(null)'].map(steers)).to.deep.equal([
      true,
      false,
    ]);
  });
});

describe('a variable that a script sets', () => {
  const set = (rows, name, value, secrets = []) =>
    changeVariable(rows, { scope: 'environment', name, value }, secrets);

  it('keeps its type for scripts, and is filled in as Postman fills it', () => {
    const held = [7, false, null, [1, 'a'], { a: 1 }, '[1]'].map((value) => set([], 'a', value)[0]);
    expect(held.map(typedValue)).to.deep.equal([7, false, null, [1, 'a'], { a: 1 }, '[1]']);
    expect(held.map(textOf)).to.deep.equal(['7', 'false', 'null', '1,a', '{"a":1}', '[1]']);
  });

  it('stays a secret when it is removed and set again', () => {
    const removed = set([row('pin', '1234', { secret: true }), row('other', '')], 'pin', undefined);
    expect(removed[0]).to.include({ value: '', enabled: false });
    const rows = set(removed, 'pin', '9');
    expect(rows).to.have.length(2);
    expect(rows[0]).to.include({ value: '9', secret: true, enabled: true });
  });

  it("becomes a secret if it holds one, or gets its first value under a credential's name", () => {
    const secrets = [{ name: 'key', value: 'hunter2' }];
    const isSecret = (rows, name, value) => set(rows, name, value, secrets)[0].secret;
    expect(isSecret([], 'header', 'Key hunter2')).to.equal(true);
    expect(isSecret([row('access_token', '')], 'access_token', 'a')).to.equal(true);
    expect(isSecret([row('token', 'public')], 'token', 'a')).to.equal(false);
    expect(isSecret([], 'id', '7')).to.equal(false);
  });
});

describe('the request that a test script sees', () => {
  const sentHeaders = ['Accept', 'Authorization', 'Cookie', 'Proxy-Authorization'].map((name) => ({
    name,
    value: 'x',
  }));
  const namesWith = (auth) =>
    asSent(createRequest({ url: 'http://h/a', auth }), { sentHeaders }).headers.map(({ name }) => name);

  it("has its own signature, and never the browser's cookies or logins", () => {
    expect(namesWith({ kind: 'none' })).to.deep.equal(['Accept', 'Host']);
    expect(namesWith(createAuth('hawk'))).to.deep.equal(['Accept', 'Authorization', 'Host']);
  });
});

describe('a request that a script changes', () => {
  let sandbox;
  before(() => (sandbox = startSandbox()));
  const change = async (request, code) =>
    withScriptChanges(request, (await runIn(sandbox, code, { request: toScript(request) })).request);
  const file = { fileName: 'a.bin', type: 'image/png', base64: 'AAE=' };
  const BODIES = [
    { kind: 'none' },
    { kind: 'form', text: 'b=%7e+x&a=1&b', disabled: [] },
    { kind: 'json', text: '{"id":9007199254740993}\r\n' },
    { kind: 'file', file },
    { kind: 'graphql', query: '{ a }', variables: ' {} ' },
    { kind: 'multipart', parts: [{ name: 'f', value: '', enabled: true, file }] },
  ];
  const auth = { kind: 'basic', username: 'a', password: '{{p}}' };

  it('keeps every part that the script left alone', async () => {
    for (const body of BODIES) {
      const request = createRequest({ method: 'POST', url: '{{base}}/a%2fb?x=%7e&y#z', body, auth });
      expect(await change(request, 'void pm.request'), body.kind).to.equal(request);
      expect(await change(request, 'pm.request.method = "PUT"')).to.deep.equal({ ...request, method: 'PUT' });
    }
  });

  it('takes a part that is assigned as text or as plain data, as Postman does', async () => {
    const request = createRequest({ method: 'POST', url: 'http://h/a?x=1', body: BODIES[2] });
    const CASES = [
      ['url.query = "a=%2B&b&c=d=e"', { url: 'http://h/a?a=%2B&b&c=d=e' }],
      ['url.query = { a: 1, b: null }', { url: 'http://h/a?a=1&b' }],
      ['url.path = "/b/c"', { url: 'http://h/b/c?x=1' }],
      ['url = "https://other/"', { url: 'https://other/' }],
      ['body = "plain"', { body: { kind: 'text', text: 'plain', language: 'text' } }],
      ['body.raw = { a: 1 }', { body: { kind: 'json', text: '{"a":1}' } }],
    ];
    for (const [code, changes] of CASES)
      expect(await change(request, `pm.request.${code}`), code).to.deep.include(changes);
  });

  it('takes a new URL, header, field and auth, and keeps its files', async () => {
    const request = createRequest({ method: 'POST', url: 'http://h/a', body: BODIES.at(-1) });
    const changed = await change(
      request,
      `pm.request.url.addQueryParams('n={{n}}'); pm.request.headers.add({ key: 'X-N', value: 7 });
       pm.request.body.formdata.add({ key: 'note', value: 'hi' }); pm.request.authorizeUsing('bearer', { token: 't' });`,
    );
    expect(changed).to.deep.include({
      url: 'http://h/a?n={{n}}',
      headers: [{ name: 'X-N', value: '7', enabled: true }],
      body: {
        kind: 'multipart',
        parts: [...request.body.parts, { name: 'note', value: 'hi', enabled: true }],
      },
      auth: { kind: 'bearer', token: 't' },
    });
  });
});
