import { expect } from 'chai';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { expectShown, expectUntouched, popupOver, withStorage } from './driver';

describe('choosing by hand', () => {
  let extension, api;
  before(async () => ({ api } = extension = await sharedExtension()));
  const typeAt = async (page, url) => (await page.goto(url), page.evaluate('document.contentType'));
  const untilRetyped = (page, isRetyped) =>
    eventually(async () =>
      expect((await typeAt(page, api.serve('[1]'))) !== 'application/json').to.equal(isRetyped),
    );
  afterEach(async () => {
    await withStorage(extension, () => chrome.storage.local.remove('settings'));
    await untilRetyped(await extension.context.newPage(), true);
  });

  const PAGES = {
    'text/plain': ['Warning: cold\n{"a":1}', /before the JSON/],
    'text/html': ['<!doctype html><h1>Result</h1><pre>{"a":1}</pre>'],
  };
  for (const [type, [body, alert]] of Object.entries(PAGES))
    it(`shows a ${type} page as JSON`, async () => {
      const page = await extension.open(api.serve(body, { 'content-type': type }), {});
      await (
        await popupOver(extension, page)
      )
        .getByRole('button', { name: 'Show this page as JSON' })
        .click();
      await expectShown(page.frameLocator('iframe'), { rows: ['{', '"a": 1'], alert });
    });

  it('always or never shows a site', async () => {
    const page = await extension.open(api.serve('42', { 'content-type': 'text/plain' }), {});
    const popup = await popupOver(extension, page);
    await popup.getByRole('button', { name: 'Always on this site' }).click();
    await popup.getByRole('button', { name: 'Reload' }).waitFor();
    expect(await accessibilityViolations(popup)).to.eql([]);
    await page.reload();
    await expectShown(page.frameLocator('iframe'), { rows: ['42'] });
    await eventually(() => page.goto(api.serve('[1]', { 'content-type': 'application/octet-stream' })));
    await expectShown(page.frameLocator('iframe'), { rows: ['[', '1'] });

    await popup.getByRole('button', { name: 'Never on this site' }).click();
    await untilRetyped(page, false);
    await page.addInitScript(() => {
      window.added = [];
      new MutationObserver((records) => {
        for (const { addedNodes } of records) for (const node of addedNodes) window.added.push(node.nodeName);
      }).observe(document, { childList: true, subtree: true });
    });
    await page.reload();
    await page.locator('pre').waitFor();
    expect(await page.evaluate('added'))
      .to.include('PRE')
      .and.not.include('IFRAME');
  });

  it('still shows JSON with retyping off', async () => {
    await (await extension.open('options.html')).getByLabel('Retype JSON responses').click();
    const page = await expectUntouched(extension, api.serve('text', { 'content-type': 'text/plain' }));
    await untilRetyped(page, false);
    await page.goto(api.serve('["señal 水"]'));
    await expectShown(page.frameLocator('iframe'), { rows: ['[', '"señal 水"'] });
  });
});
