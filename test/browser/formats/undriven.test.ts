// Playwright's hold on every page prevents prerendering and discarding, so these speak to the browser directly.
import path from 'node:path';
import { expect } from 'chai';
import { startDemoApi } from '../../../fixtures/demo-api';
import { awaitInstall } from '../../../scripts/browser/await-install';
import { launchBrowser, loadExtension } from '../../../scripts/browser/launch-browser';
import { attach, evaluate } from '../../../scripts/browser/tab';
import { temporaryFolder } from '../../temporary-folder';
import { eventually } from '../support/eventually';

describe('a browser with its own defaults', () => {
  let api, browser, origin, control;
  const createTab = async (url) => (await browser.session.send('Target.createTarget', { url })).targetId;
  before(async () => {
    api = await startDemoApi();
    browser = await launchBrowser({ profile: temporaryFolder(), headless: true });
    origin = await loadExtension(browser.session, path.resolve(import.meta.dirname, '../../../dist'));
    await awaitInstall(browser, origin);
    control = await attach(browser, await createTab(`${origin}/manifest.json`));
    await eventually(() => evaluate(control, () => chrome.runtime.id));
  });
  after(() => Promise.all([browser.close(), api.close()]));

  async function targetsAt(url, type) {
    const { targetInfos } = await browser.session.send('Target.getTargets', { filter: [{ type }] });
    return targetInfos.filter((target) => target.url.startsWith(url));
  }
  const run = async ({ targetId }, act, ...input) => evaluate(await attach(browser, targetId), act, ...input);

  /** Waits until one of the extension's pages or frames of this name has the text. */
  const expectText = (file, type, pattern) =>
    eventually(async () => {
      const targets = await targetsAt(`${origin}/${file}`, type);
      const texts = await Promise.all(targets.map((target) => run(target, () => document.body.innerText)));
      expect(texts.join(), file).to.match(pattern);
    });

  it('shows the one of two prerendered pages that is opened after the service worker has stopped', async () => {
    const urls = [api.serve('["first"]'), api.serve('["second"]')];
    const rules = JSON.stringify({ prerender: [{ urls }] });
    // Attaching to the page would cancel the prerendering, so it goes by itself when this answers.
    let go;
    const gate = api.route(({ response }) => void (go = () => response.end()));
    const script = `fetch('${gate}').then(() => location.assign('${urls[0]}'))`;
    const markup = `<!doctype html><script type="speculationrules">${rules}</script><script>${script}</script>`;
    await evaluate(control, () => {
      self.prerendered = new Set();
      chrome.runtime.onMessage.addListener((_, { documentLifecycle, url }) => {
        if (documentLifecycle === 'prerender') self.prerendered.add(url);
      });
    });
    await createTab(api.serve(markup, { 'content-type': 'text/html' }));
    await eventually(async () =>
      expect(await evaluate(control, () => [...self.prerendered])).to.have.members(urls),
    );
    await control.send('ServiceWorker.enable');
    await control.send('ServiceWorker.stopAllWorkers');
    go();
    await expectText('viewer.html', 'iframe', /200.*"first"/s);
    const [page] = await targetsAt(urls[0], 'page');
    expect(await run(page, () => performance.getEntriesByType('navigation')[0].activationStart)).to.be.above(
      0,
    );
    expect(api.received.filter(({ target }) => api.origin + target === urls[0])).to.have.length(1);
  });

  it('shows a discarded tab again', async () => {
    const url = api.serve('["discarded"]');
    const { id } = await evaluate(control, (url) => chrome.tabs.create({ url, active: false }), url);
    await expectText('viewer.html', 'iframe', /"discarded"/);
    const tab = await evaluate(control, (id) => chrome.tabs.discard(id), id);
    expect(tab.discarded).to.equal(true);
    await evaluate(control, (id) => chrome.tabs.update(id, { active: true }), tab.id);
    await expectText('viewer.html', 'iframe', /200.*"discarded"/s);
  });
});
