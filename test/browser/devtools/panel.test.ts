import { readFile } from 'node:fs/promises';
import { expect } from 'chai';
import { startDemoApi } from '../../../fixtures/demo-api';
import { expectShown } from '../formats/driver';
import { editorIn } from '../requests/request-editor';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { launchExtension } from '../support/extension';
import { drive, expectTexts } from '../workbench/workbench';
import { chooseTheme, openDevtools } from './open-panel';

describe('the DevTools panel', () => {
  let extension, api, app, devtools, panel, calls, pane;
  const button = (name) => panel.getByRole('button', { name, exact: true });
  const call = (url, init) => app.evaluate(([url, init]) => viaFetch(url, init), [url, init]);
  async function act(name) {
    await button('Call actions').click();
    await panel.getByRole('menuitem', { name }).click();
  }

  before(async () => {
    [extension, api] = await Promise.all([launchExtension(), startDemoApi()]);
    app = await extension.open(`${api.origin}/app`, { waitUntil: 'networkidle' });
    const opened = await openDevtools(extension.context, app);
    await app.locator('#dashboard').click();
    await eventually(() => expect(api.received.at(-1).target).to.equal('/sample'));
    [devtools, panel] = [opened.devtools, await opened.showPanel()];
    await devtools.setViewportSize({ width: 1200, height: 700 });
    calls = panel.getByRole('listbox', { name: 'API calls' }).getByRole('option');
    pane = panel.getByRole('region', { name: 'Selected call' });
  });
  after(() => Promise.all([extension.context.close(), api.close()]));
  afterEach(async () => {
    await button('Clear').click();
    await expectTexts(calls, []);
  });

  it("has the calls from before it was shown, a worker's too, and names their operations", async () => {
    const products = [1, 2, 3].map(
      (page) => new RegExp(`^200 GET /products.limit=2&page=${page} \\d+ B .*ms`),
    );
    await expectTexts(calls, [
      /^200 POST Customer /,
      /^200 POST stock.reserve /,
      ...products,
      /GET \/sample/,
    ]);
    await panel.getByRole('searchbox', { name: 'Filter calls' }).fill('POST -rpc');
    await expectTexts(calls, [/Customer/]);
    await panel.getByRole('searchbox', { name: 'Filter calls' }).fill('');
    await calls.first().click();
    await pane.getByRole('treeitem').first().waitFor();
    expect(await accessibilityViolations(devtools, panel)).to.eql([]);
  });

  it('shows both bodies exactly, repairs a wrong decoding, and fetches nothing again', async () => {
    const url = api.serve('{"w":"señal 水","n":3.10}', { 'content-type': 'text/plain' });
    await call(url, { method: 'POST', body: '{"ref":18446744073709551615}' });
    await calls.first().click();
    await expectShown(pane, { rows: ['{', '"w": "señal 水"', '"n": 3.10'], note: /./ });
    await pane.getByRole('tab', { name: 'Payload' }).click();
    await expectShown(pane, { rows: ['{', '"ref": 18446744073709551615'] });
    await pane.getByRole('tab', { name: 'Response' }).click();
    expect(api.received.filter(({ target }) => url === api.origin + target)).to.have.length(1);
  });

  it('keeps the query while Up and Down walk the calls', async () => {
    for (const id of [1, 2]) await call(api.serve(`{"other":0,"id":${id}}`));
    await calls.first().click();
    const query = pane.getByRole('textbox', { name: 'Query' });
    await query.fill('$.id');
    const shows = (text) => pane.getByRole('treeitem').filter({ hasText: text }).waitFor();
    await pane.getByText('1 result').waitFor();
    await panel.getByRole('listbox', { name: 'API calls' }).press('ArrowDown');
    await shows('2');
    await pane.getByText('1 result').waitFor();
    expect(await query.inputValue()).to.equal('$.id');
    expect(await pane.getByRole('tree').innerText()).not.to.contain('other');
    await query.fill('');
  });

  it('finds the call that returned an id, and leads to its row', async () => {
    const filler = JSON.stringify(Array(500).fill('hay'));
    for (const id of ['a1', 'b2', 'c3']) await call(api.serve(`{"rest":${filler},"id":"order_${id}"}`));
    const search = panel.getByRole('searchbox', { name: 'Search all bodies' });
    await search.fill('order_b2');
    await expectTexts(calls, [/order_b2/]);
    await search.press('Enter');
    await pane.getByRole('treeitem', { selected: true }).filter({ hasText: 'order_b2' }).waitFor();
    await search.fill('');
  });

  it('compares a call with the one before it to the same path', async () => {
    let stock = 5;
    const url = api.route(({ response }) => void response.end(`{"left":${stock--}}`));
    for (const page of [1, 2]) await call(`${url}?try=${page}`);
    await calls.nth(1).click();
    await act('Compare with the previous call');
    await pane.getByText('1 changed').waitFor();
    await pane.getByRole('tab', { name: 'Tree' }).click();
  });

  it('resends a call with its real headers and body, after an edit', async () => {
    await extension.context.addCookies([{ name: 'sid', value: 'real', url: api.origin, httpOnly: true }]);
    await call(`${api.origin}/echo`, { method: 'PUT', headers: { 'x-app': '1' }, body: '{"n":1.10}' });
    await calls.first().click();
    await pane.getByRole('button', { name: 'Resend with edits' }).click();
    const editor = editorIn(panel);
    const { method, target, headers, body } = await editor.deliver(api, { url: `${api.origin}/echo?again` });
    expect([method, target, String(body)]).to.eql(['PUT', '/echo?again', '{"n":1.10}']);
    expect(headers).to.include({ 'x-app': '1', cookie: 'sid=real', referer: `${api.origin}/app` });
    await editor.shows('"/echo?again"');
    await button('Back to the calls').click();
  });

  it('exports HAR without credentials, and stores a call only when it is saved', async () => {
    await call(`${api.origin}/products?limit=1`, { headers: { authorization: 'Bearer hush' } });
    await calls.first().click();
    await act('Export as HAR…');
    const downloading = devtools.waitForEvent('download');
    await panel
      .getByRole('dialog')
      .getByRole('button', { name: /^(Export|Save)/ })
      .click();
    const har = await readFile(await (await downloading).path(), 'utf8');
    expect(har).to.contain('/products?limit=1').and.not.to.contain('hush');

    const bench = drive(await extension.open('workbench.html'));
    await bench.call('prepare');
    expect(JSON.stringify(await bench.stored())).not.to.contain('/products');
    await devtools.bringToFront();
    await act('Save to collection…');
    await drive(panel).submit('Save');
    expect(JSON.stringify(await bench.stored())).to.contain('/products?limit=1');
    await bench.page.close();
  });

  it('copies a call as cURL', async () => {
    await call(`${api.origin}/echo`, { method: 'PUT', body: '{"n":1.10}' });
    await calls.first().click();
    await act('Copy as cURL');
    await extension.context.grantPermissions(['clipboard-read'], { origin: api.origin });
    await panel.getByText(/copied/).waitFor();
    await app.bringToFront();
    const command = await app.evaluate(() => navigator.clipboard.readText());
    expect(command)
      .to.match(/^curl /)
      .and.to.contain(`${api.origin}/echo`)
      .and.to.contain('{"n":1.10}');
    await devtools.bringToFront();
  });

  it('mocks a response, which the app then gets without a request', async () => {
    const url = api.serve('{"id":9007199254740993}');
    await call(url);
    await calls.first().click();
    await act('Mock this response…');
    await button('Save rule').click();
    await panel.getByText('Mock saved').waitFor();
    const later = await extension.open(`${api.origin}/app`, { waitUntil: 'networkidle' });
    expect(await later.evaluate(async (url) => (await fetch(url)).text(), url)).to.equal(
      '{"id":9007199254740993}',
    );
    expect(api.received.filter(({ target }) => url === api.origin + target)).to.have.length(1);
    await later.close();
    await devtools.bringToFront();
  });

  it('clears the list on a reload, unless the log is preserved', async () => {
    await call(`${api.origin}/sample`);
    await app.reload();
    await expectTexts(calls, [/orders/]);
    await panel.getByRole('checkbox', { name: 'Preserve log' }).check();
    await app.reload();
    await expectTexts(calls, [/orders/, /orders/]);
  });

  it('fits 400 px of width or 250 of height, and follows the theme', async () => {
    await call(`${api.origin}/sample`);
    await calls.first().click();
    for (const size of [
      { width: 400, height: 700 },
      { width: 1200, height: 250 },
    ]) {
      await devtools.setViewportSize(size);
      await eventually(async () => {
        const { height, width } = await pane.getByRole('tree').boundingBox();
        expect([height > 100, width >= 400], `${width} by ${height}`).to.eql([true, true]);
        expect(await panel.evaluate(() => document.documentElement.scrollWidth)).to.equal(size.width);
      });
    }
    await devtools.evaluate(chooseTheme, 'dark');
    await eventually(async () =>
      expect(await panel.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).to.equal(
        'dark',
      ),
    );
    await devtools.setViewportSize({ width: 1200, height: 700 });
  });
});
