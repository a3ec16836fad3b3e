import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { rowsOf } from '../browser/formats/driver';
import { editorIn } from '../browser/requests/request-editor';
import { eventually } from '../browser/support/eventually';
import { useFirefox } from './support/firefox';
import { press } from './support/locator';

const ORDERS = '[{"id":9223372036854775807,"total":3.10},\r\n{"id":2,"total":24.00}]';
const SANDBOX = { 'content-security-policy': "sandbox; default-src 'none'" };

describe('the viewer in Firefox', () => {
  const firefox = useFirefox();
  const copied = (check) =>
    eventually(async () => check(await firefox.welcome.evaluate(() => navigator.clipboard.readText())));

  for (const headers of [{}, SANDBOX])
    describe(headers === SANDBOX ? 'under a sandbox' : 'in its frame', () => {
      let page, viewer;
      async function view(body) {
        ({ page, viewer } = await firefox.view(firefox.api.serve(body, headers)));
        if (headers === SANDBOX) viewer = page;
        await rowsOf(viewer);
      }

      it('searches, and copies a path and a value', async () => {
        await view(ORDERS);
        await viewer.getByRole('searchbox', { name: 'Search' }).fill('807');
        await viewer.getByRole('status').filter({ hasText: '1 of 1' }).waitFor();
        await viewer.getByRole('button', { name: 'Copy path' }).click();
        await copied((text) => expect(text).to.match(/\[0]\.id$/));
        await viewer.getByRole('button', { name: 'Copy value' }).click();
        await copied((text) => expect(text).to.equal('9223372036854775807'));
      });

      it('copies the whole document with Ctrl+A and Ctrl+C', async () => {
        const members = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`k${at}`, at]));
        await view(JSON.stringify(members));
        await viewer.getByRole('treeitem').nth(2).click();
        await press(page, 'Control+a');
        await press(page, 'Control+c');
        await copied((text) => expect(JSON.parse(text)).to.eql(members));
      });

      it('answers JSONPath and jq, and shows a table and the raw text', async () => {
        await view(ORDERS);
        for (const [query, result] of [
          ['$[0].total', '3.10'],
          ['map(.total) | length | "n=\\(.)"', 'n=2'],
        ]) {
          await viewer.getByRole('textbox', { name: 'Query' }).fill(query);
          await viewer.getByText('1 result').waitFor();
          await viewer.getByRole('treeitem').filter({ hasText: result }).waitFor();
        }
        await viewer.getByRole('textbox', { name: 'Query' }).fill('');
        await viewer.getByRole('tab', { name: 'Table' }).click();
        await viewer.getByRole('gridcell', { name: '24.00' }).waitFor();
        await viewer.getByRole('tab', { name: 'Raw' }).click();
        await viewer.getByText('9223372036854775807').waitFor();
      });

      it('saves the true bytes', async () => {
        await view(`\uFEFF${ORDERS}`);
        await viewer.getByRole('button', { name: 'Menu', exact: true }).click();
        await viewer.getByRole('menuitem', { name: 'Save document' }).click();
        const file = path.join(
          firefox.downloads,
          `case-${path.basename(await page.evaluate('location.href'))}.json`,
        );
        await eventually(() =>
          expect(existsSync(file) && readFileSync(file, 'utf8')).to.equal(`\uFEFF${ORDERS}`),
        );
      });
    });

  it('gives the console `json`, and the printer every row', async () => {
    const { page, viewer } = await firefox.view(firefox.api.serve(`[${ORDERS},${[...Array(300).keys()]}]`));
    await rowsOf(viewer);
    await eventually(async () =>
      expect(await page.evaluate('String(json[0][0].id)')).to.equal('9223372036854775807'),
    );
    const printed = () => {
      dispatchEvent(new Event('beforeprint'));
      return document.querySelector('verbatim-sheet')?.textContent;
    };
    await eventually(async () => expect(await page.evaluate(printed)).to.match(/"total": 3\.10.*298,299]$/));
  });

  it("resends a page's request with an edit, and shows what changed", async () => {
    const { api } = firefox;
    const url = api.route(({ url, response }) =>
      response
        .writeHead(200, { 'content-type': 'application/json' })
        .end(`{"p":${url.searchParams.get('p')}}`),
    );
    const { viewer } = await firefox.view(`${url}?sig=a%2Bb&p=1`);
    await rowsOf(viewer);
    const editor = editorIn(viewer);
    await editor.click('Resend with edits');
    await editor.role('textbox', 'Parameter 2 value').fill('2');
    const { target, rawHeaders } = await editor.deliver(api);
    expect(api.origin + target).to.equal(`${url}?sig=a%2Bb&p=2`);
    expect(rawHeaders.join()).not.to.contain(new URL(firefox.extensionOrigin).host);
    await editor.shows('"p": 2');
    await editor.tab('Changes');
    await editor.shows('1 changed');
  });

  it("hands a sandboxed page's request to the workbench", async () => {
    const url = firefox.api.serve('[1]', SANDBOX);
    const page = await firefox.open(url);
    await editorIn(page).click('Resend with edits');
    const editor = editorIn(await firefox.findPage('/workbench.html'));
    await eventually(async () => expect(await editor.url.inputValue()).to.equal(url));
  });
});
