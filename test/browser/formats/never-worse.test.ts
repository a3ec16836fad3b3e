import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { temporaryFolder } from '../../temporary-folder';
import { SANDBOX } from '../query/ask';
import { eventually } from '../support/eventually';
import { launchExtension, sharedExtension } from '../support/extension';
import { expectShown, rowsOf } from './driver';

const BODY = '{"ok":true}';
const ROWS = ['{', '"ok": true'];
const HTML = { 'content-type': 'text/html' };
const BLOCKED = 2;

async function expectText(page, reason) {
  await page.getByRole('alert').filter({ hasText: reason }).waitFor();
  expect(await page.locator('body').isVisible(), 'visible').to.equal(true);
  expect(await page.locator('body').innerText()).to.equal(BODY);
  expect(await page.locator('iframe').isVisible(), 'a frame').to.equal(false);
}

describe('a page is never worse off than without the extension', () => {
  let extension, api;
  before(async () => ({ api } = extension = await sharedExtension()));

  it('shows the text and the setting where JavaScript is blocked', async () => {
    const profile = temporaryFolder();
    const exceptions = { javascript: { [`${api.origin},*`]: { setting: BLOCKED } } };
    mkdirSync(path.join(profile, 'Default'));
    writeFileSync(
      path.join(profile, 'Default/Preferences'),
      JSON.stringify({ profile: { content_settings: { exceptions } } }),
    );
    const own = await launchExtension({ profile });
    try {
      for (const headers of [{}, SANDBOX, { 'content-type': 'text/plain' }, HTML]) {
        const page = await own.open(api.serve(BODY, headers));
        // Such a page runs no timers, which the driver's own waiting needs.
        await eventually(async () =>
          expect(await page.evaluate('document.documentElement.innerText')).to.match(
            /^Verbatim JSON did not start. JavaScript is blocked for this site.\s+{"ok":true}$/,
          ),
        );
        expect(await page.locator('iframe').count()).to.equal(0);
      }
    } finally {
      await own.context.close();
    }
  });

  const SABOTAGE = {
    'its code throws': ['CSSStyleSheet = function () { throw new Error("No styles."); }', 'No styles.'],
    'it cannot read the settings': [
      'chrome.storage.local.get = () => Promise.reject(new Error("No storage."))',
      'did not start. No storage.',
    ],
    'its worker does not load': [
      '{ const Real = Worker; Worker = function () { return new Real("/missing.js"); } }',
      'could not be started',
    ],
  };
  /** Runs a script in the viewer's frame, before the viewer's own. */
  const inViewerFrame = (page, script) =>
    page.addInitScript(`if (location.pathname === '/viewer.html') { ${script} }`);

  for (const [name, [script, reason]] of Object.entries(SABOTAGE))
    it(`shows the text and the reason when the viewer fails because ${name}`, async () => {
      const page = await extension.context.newPage();
      await inViewerFrame(page, script);
      await page.goto(api.serve(BODY));
      await expectText(page, reason);
    });

  it('shows the text while the viewer is late, and the viewer once it is ready', async () => {
    const page = await extension.context.newPage();
    await inViewerFrame(
      page,
      'chrome.storage.local.get = () => new Promise((resolve) => (self.goOn = () => resolve({})))',
    );
    await page.goto(api.serve(BODY));
    await expectText(page, 'slow to start');
    await page.frames()[1].evaluate('goOn()');
    await expectShown(page.frameLocator('iframe'), { rows: ROWS });
    expect(await page.getByRole('alert').count()).to.equal(0);
    expect(await page.locator('pre').isVisible()).to.equal(false);
  });

  it('works after Back, from the back/forward cache too', async () => {
    const large = JSON.stringify(['pin', ...Array(52_000).fill('x'.repeat(100))]);
    for (const [body, headers] of [
      ['["pin"]', SANDBOX],
      [large, SANDBOX],
      ['["pin"]', {}],
    ]) {
      const page = await extension.open(api.serve(body, headers));
      const viewer = headers === SANDBOX ? page : page.frameLocator('iframe');
      await rowsOf(viewer);
      await page.evaluate('self.isSamePage = true');
      await page.goto(api.serve('[2]'));
      await rowsOf(page.frameLocator('iframe'));
      await page.goBack({ waitUntil: 'commit' });
      await eventually(async () => {
        await viewer.getByRole('searchbox', { name: 'Search' }).fill('pin', { timeout: 2000 });
        await viewer.getByRole('status').getByText('1 of 1').waitFor({ timeout: 2000 });
      });
      // A page with a frame is not cached, and one whose large text has left it loads again.
      const isRestored = headers === SANDBOX && body !== large;
      if (isRestored) expect(await page.evaluate('self.isSamePage')).to.equal(true);
      expect(await viewer.getByRole('alert').count()).to.equal(0);
    }
  });

  it('keeps the text, and nothing else, where scripts and the opener read it', async () => {
    const opener = await extension.open(api.serve('<p>App', HTML), {});
    for (const headers of [{}, { 'content-type': 'text/plain' }, SANDBOX]) {
      const opened = extension.context.waitForEvent('page');
      await opener.evaluate((url) => void (self.child = open(url)), api.serve(BODY, headers));
      const page = await opened;
      const viewer = headers === SANDBOX ? page : page.frameLocator('iframe');
      await expectShown(viewer, { rows: ROWS });
      await viewer.getByRole('button', { name: 'Menu' }).click();
      await viewer.getByRole('menu').waitFor();
      expect(await page.locator('pre').textContent()).to.equal(BODY);
      expect(await page.locator('pre').isVisible()).to.equal(false);
      expect(await page.evaluate('document.body.textContent')).to.equal(BODY);
      if (headers !== SANDBOX) expect(await opener.evaluate('child.document.body.innerText')).to.equal(BODY);
    }
  });

  it('never puts a resent response there', async () => {
    let answers = 0;
    const { page, viewer } = await extension.view(
      api.route(({ response }) =>
        response.writeHead(200, { 'content-type': 'application/json' }).end(answers++ ? '["secret"]' : BODY),
      ),
    );
    await viewer.getByRole('button', { name: 'Resend with edits' }).click();
    await viewer.getByRole('button', { name: 'Send', exact: true }).click();
    await viewer.getByRole('treeitem').getByText('secret').waitFor();
    expect(await page.evaluate('document.documentElement.textContent')).to.equal(BODY);
  });
});
