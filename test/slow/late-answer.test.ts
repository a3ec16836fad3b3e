import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect } from 'chai';
import { startDemoApi } from '../../fixtures/demo-api';
import { awaitInstall } from '../../scripts/browser/await-install';
import { launchBrowser, loadExtension } from '../../scripts/browser/launch-browser';
import { evaluate, openTab } from '../../scripts/browser/tab';
import { eventually } from '../browser/support/eventually';

const ANSWER_AFTER_MS = 45_000;

function typeAndSend(url) {
  const field = document.querySelector('[aria-label=URL]');
  field.value = url;
  field.dispatchEvent(new Event('input'));
  setTimeout(() => field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' })));
}

// Not Playwright: it attaches to the service worker, and the browser never stops one that is being debugged.
describe('a server that answers after 45 s', () => {
  let api, browser, profile;
  before(async () => {
    profile = await mkdtemp(path.join(tmpdir(), 'verbatim-late-'));
    [api, browser] = await Promise.all([startDemoApi(), launchBrowser({ profile, headless: true })]);
  });
  after(async () => {
    await Promise.all([browser.close(), api.close()]);
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  });

  it('is waited for', async () => {
    const origin = await loadExtension(browser.session, path.resolve(import.meta.dirname, '../../dist'));
    await awaitInstall(browser, origin);
    const url = api.route(
      ({ response }) => void setTimeout(() => response.end('worth the wait'), ANSWER_AFTER_MS),
    );
    const { session, navigate } = await openTab(browser);
    await navigate(`${origin}/workbench.html`);
    await eventually(() => evaluate(session, typeAndSend, url));
    const shown = () => evaluate(session, () => document.body.innerText);
    await eventually(
      async () => expect(await shown()).to.match(/worth the wait|No response/),
      2 * ANSWER_AFTER_MS,
    );
    expect(await shown()).to.contain('worth the wait');
  }).timeout(3 * ANSWER_AFTER_MS);
});
