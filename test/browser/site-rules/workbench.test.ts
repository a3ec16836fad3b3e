import { readFile } from 'node:fs/promises';
import { expect } from 'chai';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { callFrom, createStage, isUntouched } from './stage';

describe('the Site rules tab', () => {
  let stage, workbench;
  beforeEach(async () => ({ control: workbench } = stage = await createStage('workbench.html#site-rules')));
  afterEach(() => stage.cleanUp());

  const click = (name, role = 'button') => workbench.getByRole(role, { name, exact: true }).click();
  const firstAnswer = async () => (await stage.openApp()).getByRole('status').textContent();

  it('refuses a bad rule and keeps what was typed, saves a good one, and switches it in one click', async () => {
    await click('Add rule');
    const dialog = workbench.getByRole('dialog');
    await dialog.getByRole('combobox', { name: 'Rule' }).selectOption('Mock');
    await dialog.getByLabel('App origins').fill('http://127.0.0.1:*');
    await dialog.getByLabel('URL pattern').fill('/app/api/*');
    await dialog.getByLabel('Status').fill('503');
    await dialog.getByLabel('Response body').fill('{"id": 9007199254740993}');
    await click('Save rule');
    expect(await dialog.getByRole('alert').textContent()).to.include('has a wildcard');
    expect(await accessibilityViolations(workbench)).to.deep.equal([]);

    await dialog.getByLabel('App origins').fill(`${stage.app.origin}/`);
    await click('Save rule');
    await dialog.waitFor({ state: 'detached' });
    expect(await firstAnswer()).to.equal('503 {"id": 9007199254740993}');
    expect(await accessibilityViolations(workbench)).to.deep.equal([]);

    await click('My rules', 'switch');
    await workbench.getByRole('switch', { name: 'My rules', checked: false }).waitFor();
    expect(await firstAnswer()).to.include('"desk"');
  });

  it('lists a mock that was made from a JSON page in the viewer', async () => {
    const body = '{"id": 9007199254740993}';
    const url = stage.api.serve(body, {}, 404);
    const { viewer } = await stage.view(url);
    await viewer.locator('[role=tree][aria-busy=false]').waitFor();
    await viewer.getByRole('button', { name: 'Menu', exact: true }).click();
    await viewer.getByRole('menuitem', { name: 'Mock this response' }).click();
    await viewer.getByLabel('App origins').fill(stage.app.origin);
    await viewer.getByRole('button', { name: 'Save rule' }).click();
    await workbench.getByRole('switch', { name: `Mock ${url}` }).waitFor();
    const { status, text, headers } = await callFrom(await stage.openApp(), 'viaXhr', url);
    expect([status, text, headers['content-type']]).to.deep.equal([404, body, 'application/json']);
    expect(stage.api.received).to.have.length(1);
  });

  it('puts a deleted rule back in its place', async () => {
    await stage.useRules({ kind: 'block', pattern: '/a' }, { kind: 'block', pattern: '/b' });
    await click('Actions for Block /a');
    await click('Delete', 'menuitem');
    await click('Undo');
    const patterns = workbench.getByRole('list', { name: 'Rules' }).locator('code');
    await eventually(async () => expect(await patterns.allTextContents()).to.deep.equal([' /a', ' /b']));
  });

  it('backs up profiles, and puts them in force when they are restored', async () => {
    await stage.useRules({ kind: 'mock', status: 200, headers: [], body: '[1.10]' });
    await click('Workbench menu');
    await click('Back up everything…', 'menuitem');
    const [download] = await Promise.all([workbench.waitForEvent('download'), click('Save backup')]);
    await stage.cleanUp();

    await click('Workbench menu');
    const chooser = workbench.waitForEvent('filechooser');
    await click('Restore a backup…', 'menuitem');
    await (await chooser).setFiles(await download.path());
    await click('Restore');
    await workbench.getByRole('switch', { name: 'Local', checked: true }).waitFor();
    expect(await firstAnswer()).to.equal('200 [1.10]');
  });

  describe('recording', () => {
    let app, rows;
    beforeEach(async () => {
      app = await stage.openApp();
      rows = workbench.getByRole('listbox', { name: 'Recorded calls' }).getByRole('option');
      await click('Record a tab');
      await workbench.getByRole('menuitem', { name: 'Order desk' }).click();
      await eventually(async () => expect(await stage.badgeOf(app)).to.equal('REC'));
    });

    const expectRows = (...patterns) =>
      eventually(async () => {
        const texts = await rows.allTextContents();
        expect(texts).to.have.length(patterns.length);
        patterns.forEach((pattern, at) => expect(texts[at]).to.match(pattern));
      });

    it("lists that tab's calls live, through a reload and a stopped service worker, until the tab closes", async () => {
      const otherTab = await stage.openApp(stage.app.origin, '?other');
      expect(await isUntouched(otherTab)).to.equal(true);
      await app.getByRole('button', { name: 'Place an order' }).click();
      await expectRows(/^201POST\/app\/api\/orders60 B.*s$/);
      await stage.stopServiceWorker(workbench);
      await app.reload();
      await callFrom(app, 'viaXhr', `${stage.api.origin}/app/api/orders`);
      await expectRows(/^201POST/, /^200GET\/app\/api\/orders/, /^FailedGET127/);

      await workbench.getByRole('searchbox', { name: 'Filter calls' }).fill('get -failed');
      await expectRows(/^200GET/);
      const tabId = await stage.tabIdOf(app);
      await app.close();
      await workbench.getByText('No site rules yet').waitFor();
      expect(await stage.call('capture', 'calls', tabId)).to.deep.equal([]);
      await eventually(async () => expect((await stage.installed()).scripts).to.deep.equal([]));
    });

    it('follows its tab to another origin, and leaves the page as it was when stopped', async () => {
      await app.goto(`${stage.stranger.origin}/app`);
      await eventually(async () => expect(await stage.badgeOf(app)).to.equal('REC'));
      await callFrom(app, 'viaFetch', '/nothing');
      await rows.filter({ hasText: '404GET/nothing' }).waitFor();
      await click('Stop recording');
      await eventually(async () => expect(await isUntouched(app)).to.equal(true));
      expect([await stage.badgeOf(app), (await stage.installed()).scripts]).to.deep.equal(['', []]);
    });

    it('opens a call in the viewer, exports it, mocks it and resends it, with every digit', async () => {
      const digits = '18446744073709551615';
      await app.getByRole('button', { name: 'Place an order' }).click();
      await workbench.bringToFront();
      await rows.click();
      const pane = workbench.getByRole('region', { name: 'Recorded call' });
      await pane.getByRole('tree').getByText(digits).waitFor();
      expect(await pane.getByRole('note').textContent()).to.include(
        `Reported by a page of ${stage.app.origin}`,
      );
      await click('Request', 'tab');
      expect(await pane.getByRole('region', { name: 'Request text' }).textContent()).to.include(digits);
      expect(await accessibilityViolations(workbench)).to.deep.equal([]);

      await click('Call actions');
      await click('Export as HAR…', 'menuitem');
      const [download] = await Promise.all([workbench.waitForEvent('download'), click('Export')]);
      const [{ request, response }] = JSON.parse(await readFile(await download.path(), 'utf8')).log.entries;
      for (const text of [request.postData.text, response.content.text]) expect(text).to.include(digits);

      await click('Call actions');
      await click('Mock this response…', 'menuitem');
      await click('Save rule');
      await workbench.getByText('Mock saved').waitFor();
      const mocked = await callFrom(app, 'viaFetch', '/app/api/orders', { method: 'POST', body: 'other' });
      expect([mocked.status, mocked.text]).to.deep.equal([201, response.content.text]);

      stage.app.received.length = 0;
      await click('Resend with edits');
      await click('Send');
      await eventually(() => expect(String(stage.app.received[0]?.body)).to.equal(request.postData.text));
    });

    it('is bounded in calls and in body size, and refuses a malformed report', async () => {
      const tabId = await stage.tabIdOf(app);
      await app.evaluate(() => {
        const call = {
          api: 'fetch',
          startedAt: 1,
          method: 'GET',
          headers: [],
          withCookies: false,
          acting: [],
        };
        const urls = ['javascript:alert(1)', ...Array.from({ length: 1002 }, (_, at) => `${origin}/${at}`)];
        urls.forEach((url, at) => {
          const report = { serial: 1e6 + at, first: true, call: { ...call, url } };
          performance.dispatchEvent(
            new CustomEvent('verbatim-json:to-bridge', { detail: { type: 'report', report } }),
          );
        });
      });
      const { text } = await callFrom(app, 'viaFetch', stage.app.serve('7'.repeat(3_000_000)));
      expect(text).to.have.length(3_000_000);
      await rows.filter({ hasText: '> 2.0 MB' }).waitFor();
      const calls = await stage.call('capture', 'calls', tabId);
      expect([calls.length, calls[0].url]).to.deep.equal([1000, `${stage.app.origin}/3`]);
      await workbench.getByRole('note').getByText('3 calls were dropped').waitFor();
    });
  });
});
