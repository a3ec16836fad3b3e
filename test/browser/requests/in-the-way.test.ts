import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import path from 'node:path';
import { expect } from 'chai';
import { startDemoApi } from '../../../fixtures/demo-api';
import { temporaryFolder } from '../../temporary-folder';
import { eventually } from '../support/eventually';
import { launchExtension } from '../support/extension';
import { editorIn, openEditor } from './request-editor';

const BLOCK = 2;

describe('a send that a setting is in the way of', () => {
  let extension, api;
  before(async () => {
    api = await startDemoApi();
    const profile = temporaryFolder();
    mkdirSync(path.join(profile, 'Default'));
    writeFileSync(
      path.join(profile, 'Default/Preferences'),
      JSON.stringify({ profile: { default_content_setting_values: { cookies: BLOCK } } }),
    );
    extension = await launchExtension({
      profile,
      ignoreHTTPSErrors: true,
      args: ['--host-resolver-rules=MAP feed.test 127.0.0.1', '--no-proxy-server'],
    });
  });
  beforeEach(() => (api.received.length = 0));
  after(() => Promise.all([extension.context.close(), api.close()]));

  async function editBeside(url) {
    const editor = editorIn((await extension.view(url)).viewer);
    await editor.click('Resend with edits');
    return editor;
  }

  async function moveToWorkbench(editor, url) {
    const opened = extension.context.waitForEvent('page');
    await editor.click('Open in the workbench');
    const workbench = editorIn(await opened);
    await eventually(async () => expect(await workbench.url.inputValue()).to.equal(url));
    return workbench;
  }

  it('names blocked site data, and offers the workbench', async () => {
    const editor = await editBeside(api.serve('{"a":1}'));
    const url = api.serve('{}', {}, 201);
    await editor.send({ method: 'POST', url });
    await editor.alerts('"On-device site data"');
    expect(api.received).to.have.length(1);
    const workbench = await moveToWorkbench(editor, url);
    await workbench.send();
    await workbench.status('201');
  });

  it('names ws:// beside an https page, and offers the workbench', async () => {
    const options = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=self -keyout -';
    const pem = execFileSync('openssl', options.split(' '), { stdio: ['ignore', 'pipe', 'ignore'] });
    const secure = createServer({ key: pem, cert: pem }, (_, response) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end('[1]'),
    ).listen(0, '127.0.0.1');
    await once(secure, 'listening');
    try {
      const editor = await editBeside(`https://127.0.0.1:${secure.address().port}/`);
      const url = `ws://feed.test:${new URL(api.origin).port}/socket`;
      await editor.fill({ url });
      await editor.click('Connect');
      await editor.alerts('Beside an https page');
      const workbench = await moveToWorkbench(editor, url);
      await workbench.click('Connect');
      await workbench.status('101');
    } finally {
      secure.close().closeAllConnections();
    }
  });

  it('sends nothing to a site without access, nor follows a redirect to one', async () => {
    const id = new URL(extension.extensionOrigin).host;
    const details = await extension.open('chrome://extensions', {});
    await details.evaluate(
      (extensionId) =>
        chrome.developerPrivate.updateExtensionConfiguration({ extensionId, hostAccess: 'ON_CLICK' }),
      id,
    );
    const editor = await openEditor(extension);
    const url = api.serve('{}', {}, 201);
    await editor.send({ method: 'POST', url });
    await editor.alerts('Not sent. Verbatim JSON has no access to 127.0.0.1: "Site access"');
    expect(api.received).to.eql([]);

    // The browser's prompt is out of a driver's reach, so the extension's details grant what the button asks for.
    await editor.page.exposeFunction('grant', (host) =>
      details.evaluate((args) => chrome.developerPrivate.addHostPermission(...args), [id, host]),
    );
    await editor.page.evaluate(
      'void (chrome.permissions.request = ({ origins }) => grant(origins[0]).then(() => true))',
    );
    await editor.click('Allow access');
    await editor.shows('Access allowed');
    await editor.send();
    await editor.status('201');

    await editor.send({ url: api.serve('', { location: url.replace('127.0.0.1', 'localhost') }, 307) });
    await editor.alerts('was not followed. Verbatim JSON has no access to localhost');
    await editor.fill({ url: api.origin.replace('http://127.0.0.1', 'ws://localhost') });
    await editor.click('Connect');
    await editor.alerts('Not sent.');
    await editor.role('button', 'Allow access').waitFor();
    expect(api.received).to.have.length(2);
  });
});
