import { expect } from 'chai';
import { createRequest } from '../../../core/http/request';
import { createCollection, createFolder, createSavedRequest } from '../../../core/saved/collection';
import { createEnvironment } from '../../../core/saved/environment';
import { eventually } from '../support/eventually';
import { expectTexts, useWorkbench, variable } from '../workbench/workbench';
import { finishRun, openRun } from './run-workbench';
import { startStandIn } from './stand-in';

const scriptsOf = ({ before, after }) =>
  Object.entries({ prerequest: before, test: after }).flatMap(([listen, code]) =>
    code ? { listen, code, enabled: true } : [],
  );

describe('scripts in the workbench', () => {
  const fixture = useWorkbench();
  let standIn;
  before(async () => (standIn = await startStandIn()));
  afterEach(() => (standIn.take(), fixture.extension.context.clearCookies()));
  after(() => standIn.close());

  const received = () => standIn.take().map(({ method, target }) => `${method} ${target}`);
  function saved(name, line, scripts = {}) {
    const [method, target] = line.split(' ');
    return {
      ...createSavedRequest(name, createRequest({ method, url: `{{base}}${target}` })),
      scripts: scriptsOf(scripts),
    };
  }
  async function openShop(items, { variables = [], environments = [], ...more } = {}) {
    const workbench = await fixture.open();
    const shop = createCollection('Shop', items, [variable('base', standIn.origin), ...variables]);
    await workbench.add({ collections: [{ ...shop, scriptsAllowed: true, ...more }], environments });
    await workbench.tab('Collections').click();
    const { page } = workbench;
    return {
      ...workbench,
      results: page.getByRole('list', { name: 'Test results' }).getByRole('listitem'),
      logged: page.getByRole('log', { name: 'Console' }).locator('code'),
      summary: page.getByRole('status').filter({ hasText: /^(Finished|Stopped)/ }),
      async sendSaved(name) {
        await workbench.entries.filter({ hasText: name }).click();
        await workbench.openTabs.filter({ hasText: name }).waitFor();
        await workbench.button('Send').click();
      },
    };
  }

  it('sends no request that depends on a script until scripts are allowed', async () => {
    const items = [
      saved('Create', 'POST /orders', { after: 'pm.collectionVariables.set("id", pm.response.json().id)' }),
      saved('Remove', 'DELETE /orders/{{id}}'),
    ];
    const shop = await openShop(items, { variables: [variable('id', '')], scriptsAllowed: false });
    const reason = 'Not sent. {{id}} is set by the test script of "Create", and scripts are off.';
    await shop.sendSaved('Remove');
    await shop.alert(reason).waitFor();
    await openRun(shop);
    const [created, removed] = await finishRun(shop);
    expect(created.results[0].detail).to.equal(
      'Scripts are off, so the test script of "Create" did not run.',
    );
    expect(removed).to.nested.include({ outcome: 'failed', 'results[0].detail': reason });
    expect(received()).to.deep.equal(['POST /orders']);
    expect(shop.page.workers().filter((worker) => worker.url().includes('script'))).to.have.length(0);

    await shop.page.getByRole('checkbox', { name: 'Run scripts' }).click();
    await eventually(async () => expect((await shop.stored()).outline[0][0].scriptsAllowed).to.equal(true));
    await finishRun(shop);
    expect(received()).to.deep.equal(['POST /orders', 'DELETE /orders/7']);
  });

  it('runs what is typed around a single send, and keeps what it sets with secrets hidden', async () => {
    const folder = {
      ...createFolder('Users', [saved('Login', 'POST /login')]),
      scripts: scriptsOf({ before: 'console.log("folder")' }),
    };
    const environments = [createEnvironment('Test', [variable('password', 'hunter22', true)])];
    const scripts = scriptsOf({
      before: 'console.warn(pm.info.requestName, pm.environment.get("password"))',
    });
    const shop = await openShop([folder], { scripts, environments });
    await shop.page.getByRole('searchbox').first().fill('Login');
    await shop.entries.filter({ hasText: 'Login' }).click();
    await shop.tab('Scripts').click();
    await shop
      .field('Test script')
      .fill(
        [
          'pm.environment.set("token", pm.response.json().access_token); pm.globals.set("count", 2);',
          'pm.test("is fine", () => pm.response.to.be.ok);',
          'pm.test("has no token", () => pm.expect(pm.environment.get("token")).to.be.empty);',
        ].join('\n'),
      );
    await shop.tab('Pre-request').click();
    await shop
      .field('Pre-request script')
      .fill('pm.request.url.addQueryParams("n={{n}}"); pm.variables.set("n", 1 + 1)');
    await shop.button('Send').click();

    await expectTexts(shop.results, [
      'is fine',
      /^has no token ?expected '{{token}}' to be empty ?\(test script of "Login", line 3\)$/,
    ]);
    await shop.alert('Tests: 1 passed, 1 failed').waitFor();
    await expectTexts(shop.logged, ['Login {{password}}', 'folder']);
    expect(received()).to.deep.equal(['POST /login?n=2']);
    await eventually(async () => {
      const stored = await shop.stored();
      const variables = Object.fromEntries(
        stored.environments.map(({ name, variables }) => [name, variables.at(-1)]),
      );
      expect(variables.Test).to.include({ name: 'token', value: 'access-token', secret: true });
      expect(variables.Globals).to.include({ name: 'count', value: '2', isJson: true });
      expect(JSON.stringify(stored.history)).to.contain('{{token}}').and.not.contain('access-token');
    });
  });

  it("lists a script's requests, and keeps the browser's cookies from it", async () => {
    const other = standIn.origin.replace('127.0.0.1', 'localhost');
    await fixture.extension.context.addCookies(
      [standIn.origin, other].map((url) => ({ name: 'mine', value: 'private', url })),
    );
    const look = 'console.log(JSON.stringify([pm.cookies.toObject(), pm.request.headers.has("cookie")]))';
    const shop = await openShop([
      saved('Ask', 'GET /cookies/set?own=1', {
        before: 'await pm.sendRequest(pm.variables.replaceIn("{{base}}/asked"))',
        after: look,
      }),
      saved('Aim', 'GET /get', { before: `pm.request.url = "${other}/aimed"` }),
    ]);
    await shop.sendSaved('Ask');
    await expectTexts(shop.logged, [/^GET http:\S+\/asked → 200 in/, '[{"own":"1"},false]']);
    await shop.sendSaved('Aim');
    await shop.page.getByRole('tree').getByText('access_token').waitFor();
    expect(standIn.take().map(({ target, headers }) => [target, headers.cookie])).to.deep.equal([
      ['/asked', undefined],
      ['/cookies/set?own=1', 'mine=private'],
      ['/cookies', 'mine=private; own=1'],
      ['/aimed', undefined],
    ]);
  });

  it('stops a script that goes too far, names it and its line, and goes on', async () => {
    const CASES = [
      ['Loop', 'while (true) {}', 'Stopped: it computed for more than 10 s.'],
      [
        'Hoard',
        'for (const all = []; ; ) all.push(new ArrayBuffer(1e7));',
        'Stopped: it needed more than 500 MB of memory.',
      ],
      [
        'Flood',
        `for (;;) await pm.sendRequest("${standIn.origin}/flood");`,
        'Stopped: it asked for more than 100 requests.',
      ],
      ['Reach', 'chrome.runtime.sendMessage("")', "ReferenceError: 'chrome' is not defined"],
      // Whichever of the interpreter's and the worker's stacks ends first.
      [
        'Recurse',
        '(function again() { again(); })()',
        /InternalError: stack overflow|Stopped: Maximum call stack size exceeded/,
      ],
    ];
    const items = CASES.map(([name, code]) => saved(name, 'GET /never', { before: `const a = 1;\n${code}` }));
    const shop = await openShop([...items, saved('Fine', 'GET /fine', { after: 'pm.test("ok", () => {})' })]);
    for (const [name, , message] of CASES) {
      await shop.sendSaved(name);
      await shop
        .alert(`Not sent. In the pre-request script of "${name}", line 2: `)
        .filter({ hasText: message })
        .waitFor({ timeout: 40_000 });
    }
    await shop.sendSaved('Loop');
    await shop.button('Cancel').click();
    await shop.page.getByRole('note').filter({ hasText: 'cancelled' }).waitFor();
    await shop.sendSaved('Fine');
    await shop.page.getByText('Tests: 1 passed').waitFor();
    expect(received()).to.deep.equal([...Array(100).fill('GET /flood'), 'GET /fine']);
  }).timeout(150_000);

  it('follows scripts through iterations of a data file, with a delay, and keeps long numbers whole', async () => {
    const first = {
      ...saved('First', 'GET /', {
        after: 'pm.environment.set("id", pm.response.json().id); pm.execution.setNextRequest("Third")',
      }),
    };
    first.request.url = fixture.api.serve('{"id":9007199254740993}');
    const shop = await openShop([
      first,
      saved('Second', 'GET /never'),
      saved('Third', 'GET /orders/{{id}}/{{name}}', {
        before: 'if (data.skip === 1) pm.execution.skipRequest()',
        after: 'postman.setNextRequest("Nowhere")',
      }),
      saved('Fourth', 'GET /fourth'),
    ]);
    await openRun(shop);
    const choose = (text) =>
      shop.pick(() => shop.button('Data file…').click(), {
        name: 'rows.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(text),
      });
    await choose('');
    await shop.alert('"rows.csv" was not used. The file is empty.').waitFor();
    await choose('name,skip\r\nann,0\r\nbob,1\r\n');
    await shop.page.getByText('8 requests to send').waitFor();
    await shop.page.getByRole('spinbutton', { name: 'Delay (ms)' }).fill('60000');
    await shop.button('Start run').click();
    await shop.page.getByText('1 of 7: 1 passed').waitFor();
    await shop.button('Stop').click();
    await expectTexts(shop.summary, ['Stopped after 1 of 7: 1 passed, 0 failed']);
    expect(received()).to.deep.equal([]);

    await shop.page.getByRole('spinbutton', { name: 'Delay (ms)' }).fill('0');
    const report = await finishRun(shop);
    expect(report.map(({ iteration, name, outcome }) => `${iteration} ${name} ${outcome}`)).to.deep.equal([
      '1 First passed',
      '1 Third passed',
      '2 First passed',
      '2 Third skipped',
      '2 Fourth passed',
    ]);
    expect(report[1].results[0].detail).to.contain('No request of this run is called "Nowhere"');
    expect(received()).to.deep.equal(['GET /orders/9007199254740993/ann', 'GET /fourth']);
  });

  it("runs none for a page's request, and loads none of their code", async () => {
    await openShop([], { scripts: scriptsOf({ before: `pm.sendRequest("${standIn.origin}/script")` }) });
    const { page, viewer } = await fixture.extension.view(`${standIn.origin}/get`);
    await viewer.getByRole('button', { name: 'Resend with edits' }).click();
    await viewer.getByRole('textbox', { name: 'URL' }).fill(`${standIn.origin}/get?again`);
    await viewer.getByRole('button', { name: 'Send', exact: true }).click();
    await viewer.getByRole('tree').getByText('again').first().waitFor();
    expect(await viewer.getByRole('tab', { name: 'Scripts' }).count()).to.equal(0);
    expect(page.workers().filter((worker) => worker.url().includes('script-worker'))).to.have.length(0);
    expect(received().filter((line) => !line.includes('favicon'))).to.deep.equal([
      'GET /get',
      'GET /get?again',
    ]);
  });
});
