import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { createRequest } from '../../../core/http/request';
import { createCollection, createSavedRequest } from '../../../core/saved/collection';
import { startDemoApi } from '../../../fixtures/demo-api';
import { temporaryFolder } from '../../temporary-folder';
import { ruleOf } from '../../unit/rules/rule-of';
import { drive } from '../workbench/workbench';
import { SANDBOX } from '../query/ask';
import { editorIn } from '../requests/request-editor';
import { callFrom, isUntouched } from '../site-rules/stage';
import { eventually } from '../support/eventually';
import { launchExtension } from '../support/extension';
import { netLogFlags, requestsIn } from './net-log';

const ICON = readFileSync(new URL('../../../icons/16.png', import.meta.url));
const COLLECTION = new URL('../../unit/import-export/samples/shop.postman_collection.json', import.meta.url);
/** Plain http on a host that is not loopback, so the viewer's frame sits in an insecure page. */
const HOST = 'shop.test';
const UNASKED = 'http://elsewhere.test';

describe('a tour of every feature', () => {
  let extension, api, origin, log;
  const asked = [];

  /** Notes a request that the user is about to ask for, and returns its URL. */
  function ask(target, method = 'GET') {
    const url = new URL(target.replace(api.origin, ''), origin).href;
    asked.push(`${method} ${url}`);
    return url;
  }
  const loaded = (root) => root.locator('[role=tree][aria-busy=false]').first().waitFor();
  const row = (root, text) => root.getByRole('treeitem').filter({ hasText: text }).first();

  before(async () => {
    log = path.join(temporaryFolder(), 'net-log.json');
    api = await startDemoApi();
    origin = api.origin.replace('127.0.0.1', HOST);
    extension = await launchExtension({ args: netLogFlags(log, HOST), keepWelcome: true });
  });
  after(() => Promise.all([extension.context.close(), api.close()]));

  async function visitViews(viewer) {
    const tabs = viewer.getByRole('tablist').filter({ hasText: 'Tree' }).getByRole('tab');
    for (const tab of (await tabs.all()).reverse()) await tab.click();
  }

  async function readDocument() {
    const picture = ask(api.serve(ICON, { 'content-type': 'image/png' }));
    const item = { link: `${UNASKED}/page`, logo: `${UNASKED}/logo.png`, html: `<img src="${UNASKED}/i">` };
    const json = JSON.stringify({ $schema: `${UNASKED}/schema`, picture, items: [item, item] });
    const { page, viewer } = await extension.view(ask(api.serve(json)));
    const { role, click, shows } = editorIn(viewer);
    await loaded(viewer);
    await row(viewer, '"link"').getByRole('link').hover();
    await row(viewer, '"logo"').locator('.json-key').click();
    await page.keyboard.press('i');
    await shows('Fetches it from elsewhere.test');
    await row(viewer, '"picture"').locator('.json-key').click();
    await shows(`Fetches it from ${HOST}`);
    await click('Show image');
    await shows('16 × 16');
    await click('Copy value');
    await role('searchbox', 'Search').fill('logo');
    await viewer.getByRole('status').filter({ hasText: 'of 4' }).waitFor();
    await role('searchbox', 'Search').fill('');
    for (const [query, result] of Object.entries({ '$..logo': /^\s*"http/, '.items | length + 40': '42' })) {
      await role('textbox', 'Query').fill(query);
      await row(viewer, result).waitFor();
    }
    await click('Close results');
    await visitViews(viewer);
    await page.keyboard.press('ControlOrMeta+k');
    await role('combobox', 'Command').fill('Copy as TypeScript');
    await page.keyboard.press('Enter');
    return { page, viewer };
  }

  async function resend(viewer) {
    const editor = editorIn(viewer);
    await editor.click('Resend with edits');
    await editor.fill({ url: `${UNASKED}/typed-but-not-sent` });
    await editor.send({ url: ask('/redirect/302?to=/echo') });
    ask('/echo');
    await editor.shows('Show original');
    await visitViews(viewer);
  }

  async function readOddDocuments() {
    await loaded(await extension.open(ask(api.serve('{"sandboxed":1}', SANDBOX))));
    const broken = editorIn((await extension.view(ask(api.serve('{"a":[1 2')))).viewer);
    await broken.click('Repair');
    await broken.notes('Repaired');
    const headers = { 'content-type': 'text/html', 'cache-control': 'no-store' };
    const url = ask(api.serve('{"a":"<b>bold</b>"}', headers));
    const mislabelled = editorIn((await extension.view(url)).viewer);
    await mislabelled.notes('may be altered');
  }

  async function useWorkbench() {
    const bench = drive(await extension.open('workbench.html'));
    const editor = editorIn(bench.page);
    const html = `<img src="${UNASKED}/i"><script src="${UNASKED}/s"></script>`;
    await editor.send({ url: ask(api.serve(html, { 'content-type': 'text/html' })) });
    await editor.shows('<img');
    await editor.fill({ url: ask(`ws://${new URL(origin).host}/socket`) });
    await editor.click('Connect');
    await editor.status('101');
    await bench.history.last().click();
    await bench.pick(() => bench.button('Import').click(), fileURLToPath(COLLECTION));
    await bench.submit('Import');
    await bench.tab('Collections').click();
    await bench.act(bench.entries.first(), 'Export for Postman…');
    await bench.submit('Export');
    const request = createRequest({ method: 'DELETE', url: ask('/echo/run', 'DELETE') });
    await bench.add({ collections: [createCollection('Flow', [createSavedRequest('Step', request)])] });
    await bench.act(bench.entries.filter({ hasText: 'Flow' }), 'Run…');
    await bench.button('Start run').click();
    await editor.shows('Finished: 1 passed');
    await bench.tab('Environments').click();
    await bench.backUp({ secrets: false });
    return bench;
  }

  async function recordAndMock(bench) {
    await bench.tab('Site rules').click();
    const app = await extension.open(ask('/app'));
    ask('/app/api/orders');
    await app.locator('pre:not(:empty)').waitFor();
    await bench.button('Record a tab').click();
    await bench.page.getByRole('menuitem', { name: 'Order desk' }).click();
    const calls = bench.page.getByRole('listbox', { name: 'Recorded calls' }).getByRole('option');
    await eventually(async () => expect(await isUntouched(app)).to.equal(false));
    const rules = [
      ruleOf({ kind: 'mock', origins: [origin], pattern: '/mocked', status: 200, headers: [], body: '1' }),
    ];
    const message = {
      channel: 'rules',
      call: 'addProfile',
      input: [{ id: 'p', name: 'P', enabled: true, rules }],
    };
    await bench.page.evaluate((sent) => chrome.runtime.sendMessage(sent), message);
    expect(await callFrom(app, 'viaFetch', '/mocked')).to.include({ text: '1' });
    await callFrom(app, 'viaFetch', ask('/echo/recorded'));
    await calls.filter({ hasText: '/echo/recorded' }).click();
  }

  /** Shows that the log sees each place where the extension's code runs. */
  async function plantRequests(page) {
    const places = [extension.context.serviceWorkers()[0], page.frames()[1], page.workers()[0]];
    for (const [at, place] of places.entries())
      await place.evaluate((url) => fetch(url).catch(() => undefined), `${UNASKED}/planted/${at}`);
    return places.map((_, at) => `GET ${UNASKED}/planted/${at}`);
  }

  it('makes only the requests that the user asked for', async () => {
    await eventually(() => expect(extension.context.pages()).to.have.length(2));
    await loaded(extension.context.pages()[1]);
    const { page, viewer } = await readDocument();
    const planted = await plantRequests(page);
    await resend(viewer);
    await readOddDocuments();
    await recordAndMock(await useWorkbench());
    for (const name of ['options.html', 'popup.html'])
      await (await extension.open(name)).getByRole('heading').first().waitFor();

    await extension.context.close();
    const requests = requestsIn(log).filter((request) => request !== `GET ${origin}/favicon.ico`);
    expect(requests.toSorted()).to.eql([...asked, ...planted].toSorted());
  }).timeout(120_000);
});
