import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { startDemoApi } from '../../fixtures/demo-api';
import { rowsOf } from '../browser/formats/driver';
import { editorIn } from '../browser/requests/request-editor';
import { eventually } from '../browser/support/eventually';
import { browserWindowOf, launchWithWindowAccess } from './support/browser-window';

const ANSWERING_WORKER = `
  oninstall = () => skipWaiting();
  onactivate = (event) => event.waitUntil(clients.claim());
  onfetch = (event) => event.respondWith(Response.json({ from: 'the worker' }));`;

describe('where Firefox has the last word', () => {
  let firefox, api;
  before(async function () {
    [firefox, api] = await launchWithWindowAccess(this);
  });
  after(() => Promise.all([firefox?.close(), api?.close()]));
  afterEach(() => firefox?.closeTabs());

  const showsInOwnViewer = (page, text) => page.getByRole('treeitem').filter({ hasText: text }).waitFor();

  const popupSays = async (text) =>
    (await firefox.open('popup.html', { active: false })).getByText(text).waitFor();

  it('the popup knows a page that the viewer shows', async () => {
    await rowsOf((await firefox.view(api.serve('[1]'))).viewer);
    await popupSays('This page is already shown as JSON.');
  });

  it('"Save Page As" saves the response', async () => {
    const text = `[9007199254740993,\r\n${JSON.stringify([...Array(20_000).keys()])}]`;
    await rowsOf((await firefox.view(api.serve(text))).viewer);
    await (
      await browserWindowOf(firefox.browser)
    )('() => saveBrowser(gBrowser.selectedBrowser, true)');
    await eventually(() => {
      const saved = readdirSync(firefox.downloads).map((name) => path.join(firefox.downloads, name));
      expect(saved.map((file) => readFileSync(file, 'utf8'))).to.eql([text]);
    });
  });

  it("leaves what a site's service worker answers to its own viewer", async () => {
    // An origin of its own, since the service worker stays.
    const site = await startDemoApi();
    try {
      const page = await firefox.open(site.serve('<!doctype html><p>App', { 'content-type': 'text/html' }));
      await page.getByText('App').waitFor();
      const script = site.serve(ANSWERING_WORKER, { 'content-type': 'text/javascript' });
      await page.evaluate(`navigator.serviceWorker.register('${script}').then(() => {})`);
      await page.evaluate('navigator.serviceWorker.ready.then(() => {})');
      await page.evaluate((to) => void location.assign(to), site.serve('[]'));
      await showsInOwnViewer(page, 'the worker');
      await popupSays(/what a site's service worker answers/);
    } finally {
      await site.close();
    }
  });

  // It comes last, since only a person can grant the access again.
  it('sends nothing without access to a site, says where to allow it, and leaves its pages readable', async () => {
    const { viewer } = await firefox.view(api.serve('[1]'));
    const beside = editorIn(viewer);
    await rowsOf(viewer);
    await beside.click('Resend with edits');
    await firefox.welcome.evaluate(() => chrome.permissions.remove({ origins: ['<all_urls>'] }));
    const sentBefore = api.received.length;
    await beside.send({ method: 'POST', url: `${api.origin}/echo` });
    // Only a page of the extension's own can ask for access.
    await beside.click('Open in the workbench');
    const editor = editorIn(await firefox.findPage('/workbench.html'));
    await eventually(async () => expect(await editor.url.inputValue()).to.equal(`${api.origin}/echo`));
    await editor.click('Send');
    await editor.alerts(/Not sent.*no access to 127.0.0.1.*about:addons/);
    await editor.role('button', 'Allow access').waitFor();
    expect(api.received).to.have.length(sentBefore);
    await showsInOwnViewer(await firefox.open(api.serve('{"still":"readable"}')), 'readable');
  });
});
