import { expect } from 'chai';
import { temporaryFolder } from '../../temporary-folder';
import { editorIn, heldRoute } from '../requests/request-editor';
import { eventually } from '../support/eventually';
import { launchExtension, sharedExtension } from '../support/extension';

const HTML = { 'content-type': 'text/html' };
const form = (action) =>
  `<!doctype html><form method="post" action="${action}"><input name="word" value="typed-secret"><button>Go</button></form>`;

/** Runs in the extension. */
async function readStorage() {
  const { session, local } = chrome.storage;
  const rules = chrome.declarativeNetRequest.getSessionRules();
  return JSON.stringify(
    await Promise.all([session.get(null), local.get(null), rules, indexedDB.databases()]),
  );
}

/** Runs in the extension, in incognito. */
async function readNotes() {
  if (!(await indexedDB.databases()).some(({ name }) => name === 'page-notes')) return '';
  const opening = indexedDB.open('page-notes');
  await new Promise((resolve) => opening.addEventListener('success', resolve));
  const reading = opening.result.transaction('notes').objectStore('notes').getAll();
  await new Promise((resolve) => reading.addEventListener('success', resolve));
  return JSON.stringify(reading.result);
}

describe('what is noted about pages', () => {
  it('holds no cookie or form of a page that is not JSON', async () => {
    const extension = await sharedExtension();
    const { api, context } = extension;
    const answer = api.serve('<!doctype html>Hello', { ...HTML, 'set-cookie': 'new=set-secret' });
    const page = await extension.open(api.serve(form(answer), { ...HTML, 'set-cookie': 'old=sent-secret' }));
    await page.getByRole('button').click();
    await page.getByText('Hello').waitFor();
    await context.clearCookies();
    const observer = await extension.open('manifest.json');
    await eventually(async () =>
      expect(await observer.evaluate(readStorage))
        .to.contain(answer)
        .and.not.contain('-secret'),
    );
  });

  it('serves a resend in incognito, and is gone with the last window', async () => {
    const { api } = await sharedExtension();
    const profile = temporaryFolder();
    const first = await launchExtension({ profile });
    try {
      // The switch in the extension's details, which takes effect at the next start.
      const details = await first.open('chrome://extensions', {});
      await details.evaluate(
        (extensionId) =>
          chrome.developerPrivate.updateExtensionConfiguration({ extensionId, incognitoAccess: true }),
        new URL(first.extensionOrigin).host,
      );
    } finally {
      await first.context.close();
    }
    const { context, open, extensionOrigin, stopServiceWorker } = await launchExtension({ profile });
    try {
      const normal = await open('manifest.json');
      const openIncognito = async (url) => {
        const opened = context.waitForEvent('page');
        await normal.evaluate(() => chrome.windows.create({ incognito: true, url: 'about:blank' }));
        const page = await opened;
        await page.goto(url);
        return page;
      };
      await context.addCookies([{ name: 'sid', value: 'normal', url: api.origin }]);
      const action = api.serve('{"order":{"id":7}}');
      // Incognito's service worker starts with the first window, and hears of no request until it runs.
      const page = await openIncognito(api.serve('[]'));
      const editor = editorIn(page.frameLocator('iframe'));
      await editor.root.getByRole('treeitem').waitFor();
      await page.goto(api.serve(form(action), { ...HTML, 'set-cookie': 'sid=sent-secret' }));
      await page.getByRole('button').click();
      await editor.root.getByRole('treeitem').nth(2).click();
      await stopServiceWorker(page);
      await editor.click('Resend with edits');
      const { body, headers } = await editor.deliver(api, { url: heldRoute(api).url });
      expect([String(body), headers.cookie]).to.eql(['word=typed-secret', 'sid=sent-secret']);

      // The window can close at any time, even during this send, so nothing may wait in what is shared.
      await eventually(async () =>
        expect(await normal.evaluate(readStorage)).not.to.match(/-secret|page-notes|\/case\//),
      );
      expect(await page.frames()[1].evaluate(readNotes)).to.contain('typed-secret');
      await page.close();
      await eventually(async () => {
        const again = await openIncognito(`${extensionOrigin}/manifest.json`);
        expect(await again.evaluate(readNotes).finally(() => again.close())).not.to.match(/-secret|\/case\//);
      });
    } finally {
      await context.close();
    }
  }).timeout(120_000);
});
