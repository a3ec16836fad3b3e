import { expect } from 'chai';
import { startDemoApi } from '../../../fixtures/demo-api';
import { drive, expectValue } from '../workbench/workbench';
import { SANDBOX } from '../query/ask';
import { editorIn } from '../requests/request-editor';
import { eventually } from '../support/eventually';
import { launchExtension } from '../support/extension';

describe('an update of the extension', () => {
  let extension, api;
  before(async () => ([extension, api] = await Promise.all([launchExtension(), startDemoApi()])));
  after(() => Promise.all([extension.context.close(), api.close()]));

  it('asks each JSON page for a reload, and loses no edit there or in the workbench', async () => {
    const { context, view, open } = extension;
    // Outside developer mode, the browser switches off an unpacked extension that reloads.
    const settings = await open('chrome://extensions', {});
    await settings.evaluate(() =>
      chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true }),
    );
    const { page, viewer } = await view(api.serve('{"a":1}'));
    const editor = editorIn(viewer);
    await editor.click('Resend with edits');
    await editor.fill({ url: `${api.origin}/echo/page-edit` });
    const sandboxed = await open(api.serve('{"b":2}', SANDBOX));
    await sandboxed.locator('[role=tree][aria-busy=false]').waitFor();
    const workbench = drive(await open('workbench.html'));
    await workbench.url.fill(`${api.origin}/echo/workbench-edit`);
    await eventually(async () =>
      expect(JSON.stringify(await workbench.stored())).to.contain('workbench-edit'),
    );

    await context.serviceWorkers()[0].evaluate(() => void setTimeout(() => chrome.runtime.reload()));
    await editorIn(page).alerts('Reload this page to go on');
    await editorIn(sandboxed).alerts('Reload the page');

    const reopened = await context.newPage();
    await eventually(() => reopened.goto(`${extension.extensionOrigin}/workbench.html`));
    await drive(reopened).openTabs.filter({ hasText: 'workbench-edit' }).waitFor();
    await page.reload();
    await editor.click('Resend with edits');
    await expectValue(editor.url, `${api.origin}/echo/page-edit`);
    expect((await editor.deliver(api)).target).to.equal('/echo/page-edit');
  });
});
