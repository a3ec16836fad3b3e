import { expect } from 'chai';
import { expectShown } from '../browser/formats/driver';
import { editorIn } from '../browser/requests/request-editor';
import { eventually } from '../browser/support/eventually';
import { launchWithWindowAccess } from './support/browser-window';
import { openDevtools } from './support/devtools';
import { findersIn } from './support/locator';

describe("the panel in Firefox's DevTools", () => {
  let firefox, api;
  beforeEach(async function () {
    [firefox, api] = await launchWithWindowAccess(this);
  });
  afterEach(() => Promise.all([firefox?.close(), api?.close()]));

  it("lists a container tab's calls, shows one exactly, and resends it with that container's cookies", async () => {
    const app = await firefox.open(`${api.origin}/app`, { cookieStoreId: 'firefox-container-2' });
    await app.locator('pre:not(:empty)').waitFor();
    await app.evaluate('document.cookie = "who=worker; path=/"');
    const devtools = await openDevtools(firefox.browser);
    await app.evaluate('loadDashboard().then(() => {})');
    const frame = await devtools.showPanel();
    const mouse = {
      click: (x, y) =>
        frame.evaluate(
          `document.elementFromPoint(${x}, ${y}).dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))`,
        ),
    };
    const panel = findersIn({ mouse }, () => frame);
    const calls = panel.getByRole('listbox', { name: 'API calls' }).getByRole('option');
    await eventually(async () =>
      expect((await calls.allTextContents()).join()).to.match(/Customer.*stock.reserve.*page=3.*sample/),
    );

    await app.evaluate(`viaFetch('${api.serve('{"id":9007199254740993,\r\n"w":"señal 水"}')}')`);
    await calls.filter({ hasText: '/case/' }).click();
    await expectShown(panel, { rows: ['{', '"id": 9007199254740993', '"w": "señal 水"'] });

    await app.evaluate('placeOrder()');
    await calls.filter({ hasText: 'orders' }).last().click();
    await panel.getByRole('treeitem').filter({ hasText: '18446744073709551615' }).waitFor();
    const editor = editorIn(panel);
    await editor.click('Resend with edits');
    const { body, headers } = await editor.deliver(api);
    expect([String(body), headers.cookie]).to.eql([
      '{"ref": 18446744073709551615, "item": "lamp", "quantity": 1}',
      'who=worker',
    ]);
    await editor.status('201');
  }).timeout(120_000);
});
