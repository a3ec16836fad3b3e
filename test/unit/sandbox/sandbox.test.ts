import { createHash, createHmac } from 'node:crypto';
import { expect } from 'chai';
import type { Sandbox } from '../../../worker/jobs/scripts/sandbox';
import { responseOf, runIn, startSandbox } from './sandbox';

describe("Postman's sandbox in QuickJS", function () {
  this.timeout(30_000);
  let sandbox: Sandbox;
  before(() => (sandbox = startSandbox()));

  it('reports tests of both styles, a failed one with its line', async () => {
    const code = [
      'pm.test("status", () => pm.response.to.have.status(200));',
      'pm.test("name", () => {',
      '  pm.expect(pm.response.json().name).to.equal("tea");',
      '});',
      'pm.test.skip("later");',
      'tests["old"] = responseCode.code === 200 && responseBody.includes("é");',
    ].join('\n');
    const { entries } = await runIn(sandbox, code, { response: responseOf('{"name":"café"}') });
    expect(entries).to.deep.equal([
      { kind: 'test', name: 'status', skipped: false, fault: undefined },
      {
        kind: 'test',
        name: 'name',
        skipped: false,
        fault: { message: "expected 'café' to equal 'tea'", line: 3 },
      },
      { kind: 'test', name: 'later', skipped: true, fault: undefined },
      { kind: 'test', name: 'old', skipped: false, fault: undefined },
    ]);
  });

  it('reads the scopes in their order of force, and reports what changed', async () => {
    const all = (value: string, names: string) => [...names].map((name): [string, string] => [name, value]);
    const scopes = {
      globals: all('global', 'abcde'),
      collectionVariables: all('collection', 'bcde'),
      environment: all('environment', 'cde'),
      _variables: all('local', 'e'),
    };
    const code = `console.log(pm.variables.replaceIn('{{a}} {{b}} {{c}} {{d}} {{e}}'));
      pm.globals.unset('a'); pm.collectionVariables.set('b', [1]); postman.setEnvironmentVariable('n', 7);
      pm.variables.set('e', undefined); postman.setNextRequest(null);`;
    const { logged, changes, nextRequest } = await runIn(sandbox, code, {
      scopes,
      data: { d: 'data', e: 'data' },
    });
    expect(logged).to.deep.equal(['global collection environment data local']);
    expect(changes).to.deep.equal([
      { scope: 'globals', name: 'a' },
      { scope: 'collectionVariables', name: 'b', value: [1] },
      { scope: 'environment', name: 'n', value: '7' },
      { scope: '_variables', name: 'e', value: null },
    ]);
    expect(nextRequest).to.equal(null);
  });

  const hmac = createHmac('sha256', 'key').update('é').digest('hex');
  const VALUES: [string, string][] = [
    ['CryptoJS.HmacSHA256("é", "key").toString()', hmac],
    ['CryptoJS.lib.WordArray.random(4).sigBytes', '4'],
    ['require("moment")(0).utc().format("YYYY")', '1970'],
    ['btoa("a") + atob("YQ==")', 'YQ==a'],
    ['pm.variables.replaceIn("{{$guid}}").length + crypto.randomUUID().length', '72'],
    [
      'Buffer.from(await crypto.subtle.digest("SHA-1", new Uint8Array([97]))).toString("hex")',
      createHash('sha1').update('a').digest('hex'),
    ],
    [
      `Buffer.from(await crypto.subtle.sign('HMAC', await crypto.subtle.importKey('raw', new TextEncoder().encode('key'),
        { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']), new TextEncoder().encode('é'))).toString('hex')`,
      hmac,
    ],
    [
      '((url) => (url.searchParams.set("b", "c d"), url.hash = "x", url.href))(new URL("/p?a=1", "http://h"))',
      'http://h/p?a=1&b=c+d#x',
    ],
    [
      'new URLSearchParams({ a: 1, b: "é" }) + " " + [...new URLSearchParams("x=1&y").keys()]',
      'a=1&b=%C3%A9 x,y',
    ],
    ['await new Blob(["é", new Uint8Array([33])]).text()', 'é!'],
    [
      'await new Promise((resolve) => { let n = 0; const t = setInterval(() => ++n === 3 && (clearInterval(t), resolve(n)), 1); })',
      '3',
    ],
    ['((a) => (a.self = a, a))({ set: new Set([1n]) })', '{"set":["1"],"self":"[Circular]"}'],
    ['new TypeError("no")', 'TypeError: no'],
    ['"a\\0b"', 'a\0b'],
  ];
  for (const [expression, text] of VALUES) {
    it(`logs ${expression.slice(0, 60)}`, async () => {
      const { logged, faults } = await runIn(sandbox, `console.log(${expression})`);
      expect({ logged, faults }).to.deep.equal({ logged: [text], faults: [] });
    });
  }

  it('gives the bytes of a response, and its text in the declared charset', async () => {
    const response = responseOf(new Uint8Array([0xe9, 0]), 'text/plain; charset=iso-8859-1');
    const { logged } = await runIn(
      sandbox,
      'console.log(pm.response.text(), pm.response.stream.toString("hex"))',
      { response },
    );
    expect(logged).to.deep.equal(['é\0 e900']);
  });

  it('hands requests to the page, and gives back the answer or the failure', async () => {
    const code =
      'pm.sendRequest("http://127.0.0.1/a", (error, response) => console.log(error?.message ?? response.json().token))';
    const { asked, logged } = await runIn(sandbox, code);
    expect(asked).to.have.nested.property('[0].url.path[0]', 'a');
    expect(logged).to.deep.equal(['t']);
    expect((await runIn(sandbox, code, {}, { failure: 'Refused.' })).logged).to.deep.equal(['Refused.']);
  });

  it('ends a script at skipRequest', async () => {
    const { skipsRequest, logged } = await runIn(sandbox, 'pm.execution.skipRequest(); console.log("late")');
    expect({ skipsRequest, logged }).to.deep.equal({ skipsRequest: true, logged: [] });
  });

  const FAULTS: [string, RegExp, number][] = [
    ['\nlet a = ;', /^SyntaxError/, 2],
    ['if (1) {\n\n', /^SyntaxError/, 3],
    ['\n\nnull.x', /^TypeError/, 3],
    ['setTimeout(() => {\nthrow new Error("late");\n}, 1)', /^late$/, 2],
    ['pm.sendRequest("http://127.0.0.1/", () => {\nmissing();\n})', /'missing' is not defined/, 2],
    ['function f() {\nf();\n}\nf()', /stack overflow/, 2],
    ['\nfetch("http://127.0.0.1/")', /'fetch' is not defined/, 2],
    ['\nchrome.storage.local.get()', /'chrome' is not defined/, 2],
  ];
  for (const [code, message, line] of FAULTS) {
    it(`names the line of ${JSON.stringify(code)}`, async () => {
      const { faults } = await runIn(sandbox, code);
      expect(faults.map((fault) => fault.line)).to.deep.equal([line]);
      expect(faults[0]?.message).to.match(message);
    });
  }

  it('says nothing of a rejection that is handled', async () => {
    const code =
      'try { await Promise.reject(1).then(() => 2); } catch {}\nPromise.reject(1).then(() => 2).catch(() => 3);';
    expect((await runIn(sandbox, code)).faults).to.deep.equal([]);
  });

  it('has nothing of the browser, even through the real global object', async () => {
    const names =
      'fetch XMLHttpRequest WebSocket chrome indexedDB importScripts postMessage navigator __host __receive bridge';
    const code = `const real = Function('return this')();
      console.log(${JSON.stringify(names.split(' '))}.filter((name) => real[name] !== undefined));
      pm.cookies.jar().getAll('http://127.0.0.1/', (error) => console.log(error));`;
    const { logged } = await runIn(sandbox, code);
    expect(logged[0]).to.equal('[]');
    expect(logged[1]).to.contain("cannot reach the browser's cookies");
  });

  it('gives a copied number its digits back, or warns that it was rounded', async () => {
    const response = responseOf(
      '{"id":9007199254740993,"a":[18014398509481985,18014398509481986],"small":1.5}',
    );
    const code = `const { id, a, small } = pm.response.json();
      Object.entries({ id, text: String(id), path: '/orders/' + id, unsure: a[0], small }).forEach((pair) => pm.environment.set(...pair));`;
    const { changes, entries } = await runIn(sandbox, code, { response });
    expect(changes.map(({ exact }) => exact)).to.deep.equal([
      '9007199254740993',
      '9007199254740993',
      undefined,
      undefined,
      undefined,
    ]);
    expect(entries).to.deep.equal([
      {
        kind: 'warning',
        text: '{{path}} holds 9007199254740992, which the script rounded from 9007199254740993.',
      },
      {
        kind: 'warning',
        text: '{{unsure}} holds 18014398509481984, which the script rounded from 18014398509481985 or 18014398509481986.',
      },
    ]);
  });

  const LIMITS: [string, object, string, number | undefined][] = [
    ['console.log(1);\n\nwhile (true) {}', { computeSeconds: 0.3 }, 'computed for more than 0.3 s', 3],
    ['\nfor (;;) try { for (;;) Math.random(); } catch {}', { computeSeconds: 0.3 }, 'computed for more', 2],
    [
      '\n/(a+)+$/.test("a".repeat(60) + "b");\nfor (let i = 0; i < 2; i++);',
      { computeSeconds: 0.3 },
      'computed for more',
      2,
    ],
    ['\nfor (;;) (async () => { for (;;); })();', { computeSeconds: 0.3 }, 'computed for more', 2],
    [
      'const all = [];\nfor (;;) all.push(new Array(1e6).fill(1));',
      { memoryBytes: 60e6 },
      'more than 60 MB of memory',
      2,
    ],
    ['let list;\nfor (;;) list = { list };', { memoryBytes: 60e6 }, 'more than 60 MB of memory', 2],
    ['\nfor (;;) pm.sendRequest("http://127.0.0.1/");', { requests: 5 }, 'more than 5 requests', 2],
    ['\nfor (;;) console.log(1);', { entries: 5 }, 'more than 5 tests and lines', 2],
    ['setInterval(() => {}, 20)', { totalSeconds: 0.2 }, 'did not end within 0.2 s', undefined],
    ['pm.variables.set("a", 1n)', {}, 'JSON cannot hold', undefined],
  ];
  for (const [code, limits, reason, line] of LIMITS) {
    it(`stops ${JSON.stringify(code)}`, async () => {
      const { faults, wasStopped, asked } = await runIn(startSandbox(limits), code);
      expect(faults.map((fault) => fault.line)).to.deep.equal([line]);
      expect(faults[0]?.message).to.contain(reason);
      expect(wasStopped).to.equal(true);
      expect(asked.length).to.be.at.most(5);
    });
  }
});
