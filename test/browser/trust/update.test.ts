import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { startDemoApi } from '../../../fixtures/demo-api';
import { drive, expectValue } from '../workbench/workbench';
import { expectShown, rowsOf, withStorage } from '../formats/driver';
import { SANDBOX } from '../query/ask';
import { editorIn } from '../requests/request-editor';
import { eventually } from '../support/eventually';
import { launchExtension, launchWith } from '../support/extension';
import { DIST } from '../../install-package';
import { temporaryFolder } from '../../temporary-folder';
import { ruleOf } from '../../unit/rules/rule-of';

const LARGE = JSON.stringify(['first', ...Array(60_000).fill('x'.repeat(100))]);

/**
 * The driver attaches to the new service worker as it starts. About one time in ten, Chromium then refuses all its
 * calls until it starts again.
 */
async function reload(extension) {
  const started = extension.context.waitForEvent('serviceworker');
  await extension.context.serviceWorkers()[0].evaluate(() => void setTimeout(() => chrome.runtime.reload()));
  const worker = await started;
  const answer = await eventually(() =>
    worker.evaluate(() => chrome.storage.session.get('any').catch(({ message }) => message)),
  );
  if (answer !== 'No SW') return;
  const page = await extension.open('manifest.json', {});
  await extension.stopServiceWorker(page);
  await page.evaluate(() => chrome.runtime.sendMessage({ channel: 'rules', call: 'state', input: [] }));
}

describe('an update of the extension', () => {
  let extension, api;
  beforeEach(async () => ([extension, api] = await Promise.all([launchExtension(), startDemoApi()])));
  afterEach(() => Promise.all([extension.context.close(), api.close()]));

  it('starts the viewer again in each JSON page, with no request, and loses no edit', async () => {
    const { context, view, open } = extension;
    // Outside developer mode, the browser switches off an unpacked extension that reloads.
    const settings = await open('chrome://extensions', {});
    await settings.evaluate(() =>
      chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true }),
    );
    const { page, viewer } = await view(api.serve('{"a":1}'));
    const editor = editorIn(viewer);
    await editor.click('Resend with edits');
    await editor.fill({ url: `${api.origin}/echo/page-edit` });
    const sandboxed = await open(api.serve('{"b":2}', SANDBOX));
    await sandboxed.locator('[role=tree][aria-busy=false]').waitFor();
    const workbench = drive(await open('workbench.html'));
    await workbench.url.fill(`${api.origin}/echo/workbench-edit`);
    await eventually(async () =>
      expect(JSON.stringify(await workbench.stored())).to.contain('workbench-edit'),
    );

    const large = await view(api.serve(LARGE));
    const uncached = await view(api.serve(LARGE, { 'cache-control': 'no-store' }));
    for (const { viewer } of [large, uncached]) await rowsOf(viewer);
    const tabs = [page, sandboxed, large.page, uncached.page];
    const oldHosts = await Promise.all(
      tabs.map((tab) => tab.locator('html > iframe, html > div').elementHandle()),
    );
    const requests = api.received.length;

    await reload(extension);
    for (const host of oldHosts) await host.waitForElementState('hidden');
    await expectShown(viewer, { rows: ['{', '"a": 1'] });
    await expectShown(sandboxed, { rows: ['{', '"b": 2'] });
    expect((await rowsOf(large.viewer))[1]).to.equal('"first"');
    await editorIn(uncached.page).alerts('needs this page to be reloaded');
    expect(await uncached.page.locator('pre').innerText()).to.match(/^\["first",.*only the start/s);
    expect(api.received).to.have.length(requests);

    const reopened = await context.newPage();
    await eventually(() => reopened.goto(`${extension.extensionOrigin}/workbench.html`));
    await drive(reopened).openTabs.filter({ hasText: 'workbench-edit' }).waitFor();
    // A tab behind others learns late which frame takes clicks.
    await page.bringToFront();
    await page.reload();
    await editor.click('Resend with edits');
    await expectValue(editor.url, `${api.origin}/echo/page-edit`);
    expect((await editor.deliver(api)).target).to.equal('/echo/page-edit');
  });
});

describe('switching the extension off and on', () => {
  let extension, api;
  before(async () => ([extension, api] = await Promise.all([launchExtension(), startDemoApi()])));
  after(() => Promise.all([extension.context.close(), api.close()]));

  it('puts site rules back in force', async () => {
    const rules = [
      { pattern: '/app/api/orders', kind: 'mock', status: 200, headers: [], body: 'mocked' },
      { pattern: '/sample', kind: 'block' },
    ].map((rule) => ruleOf({ origins: [api.origin], ...rule }));
    const input = [{ id: 'local', name: 'Local', enabled: true, rules }];
    await withStorage(extension, (message) => chrome.runtime.sendMessage(message), {
      channel: 'rules',
      call: 'addProfile',
      input,
    });
    const app = await extension.open('about:blank');
    const expectRules = () =>
      eventually(async () => {
        await app.goto(`${api.origin}/app`);
        await app.locator('pre:not(:empty)').waitFor();
        expect(await app.getByRole('status').textContent()).to.equal('200 mocked');
        expect(await app.evaluate('viaXhr("/sample").catch(String)')).to.contain('TypeError');
      });
    await expectRules();

    await app.goto('about:blank');
    const settings = await extension.open('chrome://extensions', {});
    await settings.evaluate(async (id) => {
      await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
      await chrome.management.setEnabled(id, false);
      await chrome.management.setEnabled(id, true);
    }, new URL(extension.extensionOrigin).host);
    await expectRules();
  });
});

describe('files that were replaced while the browser was closed', () => {
  it('run with their own service worker, and it sets itself up', async () => {
    const [folder, profile] = [temporaryFolder(), temporaryFolder()];
    const manifest = JSON.parse(readFileSync(path.join(DIST, 'manifest.json'), 'utf8'));
    const earlier = { ...manifest, version: '0.1.0', background: { service_worker: 'service-worker.js' } };
    cpSync(DIST, folder, { recursive: true });
    writeFileSync(path.join(folder, 'manifest.json'), JSON.stringify(earlier));
    writeFileSync(
      path.join(folder, 'service-worker.js'),
      'chrome.runtime.onInstalled.addListener(() => chrome.storage.local.set({ welcomed: true }));',
    );
    const first = await launchWith(folder, { profile });
    const worker = first.serviceWorkers()[0] ?? (await first.waitForEvent('serviceworker'));
    await eventually(async () =>
      expect(await worker.evaluate(() => chrome.storage.local.get())).to.eql({ welcomed: true }),
    ).finally(() => first.close());

    cpSync(DIST, folder, { recursive: true });
    const second = await launchWith(folder, { profile });
    try {
      const page = await second.newPage();
      await eventually(() => page.goto(new URL('manifest.json', worker.url()).href));
      await eventually(
        async () =>
          expect(await page.evaluate(() => chrome.declarativeNetRequest.getDynamicRules())).not.to.be.empty,
      );
      await drive(page).call('prepare');
    } finally {
      await second.close();
    }
  });
});
