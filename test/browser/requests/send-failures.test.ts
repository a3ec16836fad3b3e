import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:https';
import { expect } from 'chai';
import { startDemoApi } from '../../../fixtures/demo-api';
import { openEditor } from './request-editor';
import { launchExtension } from '../support/extension';

describe('a send that fails', () => {
  let extension, editor;
  before(async () => {
    // No name is ever looked up outside the browser.
    extension = await launchExtension({
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'],
    });
    editor = await openEditor(extension);
  });
  after(() => extension.context.close());

  it('names a refused connection, and keeps the edits', async () => {
    const closed = await startDemoApi();
    await closed.close();
    await editor.send({ method: 'POST', url: closed.origin, body: '{"kept":true}' });
    await editor.alerts(`${new URL(closed.origin).host} refused the connection`);
    expect(await editor.role('textbox', 'Body').evaluate(({ value }) => value)).to.equal('{"kept":true}');
    await editor.fill({ url: closed.origin.replace('http', 'ws') });
    await editor.click('Connect');
    await editor.alerts('No WebSocket could be opened');
  });

  it('names a host that was not found', async () => {
    await editor.send({ url: 'http://missing.test/orders' });
    await editor.alerts('The name missing.test was not found');
  });

  it("follows the browser's own upgrade to https before it fails", async () => {
    // All of .dev is on the built-in HSTS list.
    await editor.send({ url: 'http://missing.dev/' });
    await editor.alerts('The name missing.dev was not found');
  });

  it('names an untrusted certificate, and a server that does not speak https', async () => {
    const options = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=self -keyout -';
    const pem = execFileSync('openssl', options.split(' '), { stdio: ['ignore', 'pipe', 'ignore'] });
    const secure = createServer({ key: pem, cert: pem }).listen(0, '127.0.0.1');
    const [plain] = await Promise.all([startDemoApi(), once(secure, 'listening')]);
    try {
      await editor.send({ url: `https://127.0.0.1:${secure.address().port}/` });
      await editor.alerts('is not trusted');
      await editor.send({ url: plain.origin.replace('http', 'https') });
      await editor.alerts('It may speak http, not https');
    } finally {
      secure.close();
      await plain.close();
    }
  });
});
