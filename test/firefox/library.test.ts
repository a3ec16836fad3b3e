import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { startDemoApi } from '../../fixtures/demo-api';
import { editorIn } from '../browser/requests/request-editor';
import { eventually } from '../browser/support/eventually';
import { drive } from '../browser/workbench/workbench';
import { api as description, json } from '../unit/openapi/read-api';
import { ruleOf } from '../unit/rules/rule-of';
import { useFirefox } from './support/firefox';

describe('the workbench in Firefox', () => {
  const firefox = useFirefox();
  const open = async (hash = '') => drive(await firefox.open(`workbench.html${hash}`));

  /** The driver cannot answer a file picker, so the page's next one answers itself. */
  const willPick = ({ page }, text) =>
    page.evaluate((text) => {
      HTMLInputElement.prototype.click = function () {
        const chosen = new DataTransfer();
        chosen.items.add(new File([text], 'chosen.json'));
        this.files = chosen.files;
        this.dispatchEvent(new Event('change', { bubbles: true }));
      };
    }, text);
  async function importText(bench, text) {
    await bench.button('Import from a URL or text').click();
    await bench.field('URL or text').fill(text);
    await bench.button('Read').click();
  }

  it('imports a Postman collection, and runs its scripts', async () => {
    const { api } = firefox;
    const script = {
      exec: ['pm.collectionVariables.set("id", pm.response.json().id); pm.test("made", () => {})'],
    };
    const item = [
      { name: 'Create', request: api.serve('{"id":7}'), event: [{ listen: 'test', script }] },
      { name: 'Remove', request: { method: 'DELETE', url: `${api.origin}/echo/{{id}}` } },
    ];
    const schema = 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json';
    const bench = await open();
    await importText(bench, JSON.stringify({ info: { name: 'Orders', schema }, item }, null, 1));
    await bench.dialog.getByRole('checkbox', { name: 'Run scripts' }).check();
    await bench.submit('Import');
    await bench.act(bench.entries.filter({ hasText: 'Orders' }), 'Run…');
    await bench.page.getByRole('button', { name: 'Start run' }).click();
    await eventually(() => expect(api.received.at(-1)).to.include({ method: 'DELETE', target: '/echo/7' }));
  });

  it('takes an OpenAPI description from the viewer, and checks a response against it', async () => {
    const { api } = firefox;
    const get = { summary: 'Count', responses: { 200: json({ type: 'integer' }) } };
    const paths = { [new URL(api.serve('"7"')).pathname]: { get } };
    const { viewer } = await firefox.view(
      api.serve(JSON.stringify(description(paths, { servers: [{ url: api.origin }] }))),
    );
    await viewer.getByRole('button', { name: 'Open in workbench' }).click();
    const bench = drive(await firefox.findPage('/workbench.html'));
    await bench.submit('Import');
    await bench.entries.filter({ hasText: 'Count' }).click();
    await bench.openTabs.filter({ hasText: 'Count' }).waitFor();
    await bench.button('Send').click();
    await bench.alert('1 row does not match the schema').waitFor();
  });

  it("restores Chromium's backup, and writes one with the same content", async () => {
    const backup = readFileSync(new URL('../formats/backup-v2.json', import.meta.url), 'utf8');
    const bench = await open();
    await bench.button('Import').waitFor();
    await willPick(bench, backup);
    await bench.button('Import').click();
    await bench.submit('Restore');
    await bench.button('Workbench menu').click();
    await bench.choose('Back up everything…');
    await bench.dialog.getByRole('checkbox').check();
    await bench.submit('Save backup');
    const written = await eventually(() => {
      const name = readdirSync(firefox.downloads).find((file) => /backup.*json$/.test(file));
      return JSON.parse(readFileSync(path.join(firefox.downloads, name), 'utf8'));
    });
    for (const part of ['collections', 'environments', 'history'])
      expect(written[part]).to.include.deep.members(JSON.parse(backup)[part]);
    await bench.call('setPreferences', { activeEnvironmentId: null });
  });

  it('opens a local file', async () => {
    const bench = await open();
    await bench.button('Open file').waitFor();
    await willPick(bench, '{"id":9007199254740993}');
    await bench.button('Open file').click();
    await editorIn(bench.page).shows('9007199254740993');
  });

  describe('site rules', () => {
    async function call(channel, name, ...input) {
      const reply = await firefox.welcome.evaluate((sent) => chrome.runtime.sendMessage(sent), {
        channel,
        call: name,
        input,
      });
      if (!reply.ok) throw new Error(reply.error);
      return reply.value;
    }
    async function openApp() {
      const app = await firefox.open(`${firefox.api.origin}/app`);
      await app.locator('pre:not(:empty)').waitFor();
      return app;
    }
    afterEach(async () => {
      for (const { id } of (await call('rules', 'state')).profiles) await call('rules', 'removeProfile', id);
    });

    it("mock, block and set headers on an app's calls", async () => {
      const { api } = firefox;
      const rules = [
        { pattern: '/app/api/orders', kind: 'mock', status: 200, headers: [], body: 'mocked' },
        { pattern: '/sample', kind: 'block' },
        {
          pattern: '/echo',
          kind: 'headers',
          changes: [{ of: 'request', operation: 'set', name: 'X-Key', value: 'k' }],
          pageLoads: false,
        },
      ].map((rule) => ruleOf({ origins: [api.origin], ...rule }));
      await call('rules', 'addProfile', { id: 'local', name: 'Local', enabled: true, rules });
      const app = await openApp();
      expect(await app.getByRole('status').textContent()).to.equal('200 mocked');
      expect(await app.evaluate('viaXhr("/sample").catch(String)')).to.contain('TypeError');
      await app.evaluate('viaFetch("/echo")');
      expect(api.received.at(-1).headers).to.include({ 'x-key': 'k' });
    });

    it('redirect a call that has no body without giving it one', async () => {
      const { api } = firefox;
      const redirect = { kind: 'redirect', pattern: '/moved', to: `${api.origin}/echo` };
      const rules = [ruleOf({ origins: [api.origin], ...redirect })];
      await call('rules', 'addProfile', { id: 'moved', name: 'Moved', enabled: true, rules });
      const app = await openApp();
      const sentTo = async (url) => {
        await app.evaluate(`fetch('${url}', { method: 'DELETE' }).then(() => {})`);
        const { target, headers } = api.received.at(-1);
        return [target, headers['content-length'], headers['content-type']];
      };
      expect(await sentTo('/moved')).to.eql(await sentTo('/echo'));
    });

    it('let an app read an API that knows nothing of CORS', async () => {
      const other = await startDemoApi();
      const rules = [ruleOf({ origins: [firefox.api.origin], kind: 'cors', pattern: other.origin })];
      await call('rules', 'addProfile', { id: 'cors', name: 'CORS', enabled: true, rules });
      const app = await openApp();
      const ask = (init) =>
        app.evaluate((url, init) => viaFetch(url, init), `${other.origin}/app/api/orders`, init);
      try {
        expect((await ask({})).text).to.contain('desk');
        const placing = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '[3.10]' };
        expect(await ask(placing)).to.include({ status: 201, text: '[3.10]' });
      } finally {
        await other.close();
      }
    });

    it("record an app's calls", async () => {
      const app = await openApp();
      const { id } = await firefox.welcome.evaluate(async () =>
        (await chrome.tabs.query({})).findLast(({ url }) => url.endsWith('/app')),
      );
      await call('capture', 'start', id);
      await eventually(async () => {
        await app.evaluate('placeOrder()');
        expect(await call('capture', 'calls', id)).not.to.be.empty;
      });
      const bench = await open(`#site-rules/tab/${id}`);
      await bench.page.getByRole('option').filter({ hasText: 'POST' }).first().click();
      await editorIn(bench.page).shows('18446744073709551615');
      await editorIn(bench.page).tab('Payload');
      await editorIn(bench.page).shows('18446744073709551615');
      await call('capture', 'discard', id);
    });
  });
});
