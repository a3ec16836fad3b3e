import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { WebSocketServer } from 'ws';
import { openEditor, sendRules } from './request-editor';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { useWorkbench } from '../workbench/workbench';

describe('a response', () => {
  const workbench = useWorkbench();
  let extension, api, editor, messages;
  beforeEach(async () => {
    ({ extension, api } = workbench);
    editor = await openEditor(extension);
    messages = editor.role('listbox', 'Messages').getByRole('option');
  });
  afterEach(() => extension.context.clearCookies());

  const inTree = (text) => editor.shows(text, editor.page.getByRole('tree'));

  it('shows its status, timing, every header and the headers that went out', async () => {
    const url = api.route(({ response }) => {
      response.writeHead(200, 'All Good', {
        'set-cookie': ['a=1; HttpOnly', 'b=2'],
        'content-encoding': 'gzip',
      });
      response.end(gzipSync('{"ok":true}'));
    });
    await editor.send({ url, headers: 'Referer: https://shop.example/' });
    await editor.status(/^200 All Good · 11 B · [\d.]+ m?s$/);
    await editor.chip.click();
    await editor.shows(/First byte [\d.]+ m?s · Total/, editor.details);
    const values = (title) => editor.role('region', title).getByRole('definition').allTextContents();
    expect(await values('Response headers')).to.include.members(['a=1; HttpOnly', 'b=2', 'gzip']);
    expect(await values('Request headers')).to.include('https://shop.example/');
    expect(await accessibilityViolations(editor.page)).to.eql([]);
  });

  it('shows JSON as a tree whatever its type or status', async () => {
    await editor.send({ url: api.serve('{"mislabelled":1}', { 'content-type': 'text/html' }) });
    await inTree('mislabelled');
    await editor.send({ url: api.serve('{"login":1}', { 'www-authenticate': 'Basic realm="api"' }, 401) });
    await editor.status('401 Unauthorized');
    await inTree('login');
  });

  it('shows HTML as coloured text, in its charset, and loads nothing from it', async () => {
    const html = `<img src="${api.origin}/tracker"><b>señal</b>`;
    const url = api.serve(Buffer.from(html, 'latin1'), { 'content-type': 'text/html; charset=iso-8859-1' });
    await editor.send({ url });
    const text = editor.role('region', 'Response text');
    await eventually(async () => expect(await text.textContent()).to.equal(html));
    expect(await text.locator('.syntax-attr-name').allTextContents()).to.eql(['src']);
    expect(api.received.at(-1).target).to.equal(new URL(url).pathname);
  });

  it('decodes XML as its declaration says', async () => {
    const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><w>señal</w>';
    await editor.send({ url: api.serve(Buffer.from(xml, 'latin1'), { 'content-type': 'application/xml' }) });
    await eventually(async () =>
      expect(await editor.role('region', 'Response text').textContent()).to.equal(xml),
    );
  });

  it("opens a PDF in the browser's viewer on a click, with no second request", async () => {
    const pdf = await (
      await extension.open(api.serve('<p>Invoice', { 'content-type': 'text/html' }), {})
    ).pdf();
    const sent = await editor.deliver(api, { url: api.serve(pdf, { 'content-type': 'application/pdf' }) });
    const [tab] = await Promise.all([extension.context.waitForEvent('page'), editor.click('View PDF')]);
    await eventually(async () =>
      expect(await tab.evaluate(() => document.contentType)).to.equal('application/pdf'),
    );
    expect(api.received.at(-1)).to.equal(sent);
  });

  it('shows an image, says when there is no body, and saves any bytes', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';
    await editor.send({ url: api.serve(svg, { 'content-type': 'image/svg+xml' }) });
    await editor.shows('30 × 20');
    await editor.send({ url: api.serve('', {}, 204) });
    await editor.shows('The response has no body');

    const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, at) => at % 256));
    const headers = {
      'content-type': 'application/zip',
      'content-disposition': 'attachment; filename="a.zip"',
    };
    await editor.send({ url: api.serve(bytes, headers) });
    await editor.status(/300 KB · /);
    const [download] = await Promise.all([
      editor.page.waitForEvent('download'),
      editor.click('Save response'),
    ]);
    expect(download.suggestedFilename()).to.equal('a.zip');
    expect((await readFile(await download.path())).equals(bytes)).to.equal(true);
  });

  it('lists server-sent events as they come, each readable as a tree', async () => {
    let stream;
    const url = api.route(({ response }) =>
      (stream = response.writeHead(200, { 'content-type': 'text/event-stream' })).flushHeaders(),
    );
    await editor.send({ url });
    await editor.shows('Messages appear here');
    stream.write('event: stock\nid: 7\ndata: {"id":\ndata: 9007199254740993}\n\n: comment\n\ndata: sec');
    await messages.filter({ hasText: 'stock #7' }).click();
    await inTree('9007199254740993');
    stream.write('ond\n\n');
    await editor.shows('second', messages);
    expect(await messages.count()).to.equal(2);
    await editor.click('Disconnect');
    await eventually(() => expect(stream.closed).to.equal(true));
    expect(await editor.page.getByRole('alert').count()).to.equal(0);
  });

  describe('from a WebSocket', () => {
    let server, url;
    beforeEach(async () => {
      const verifyClient = ({ req }) => req.url !== '/refused';
      await new Promise(
        (resolve) => (server = new WebSocketServer({ host: '127.0.0.1', port: 0, verifyClient }, resolve)),
      );
      url = `ws://127.0.0.1:${server.address().port}`;
    });
    afterEach(() => server.close());

    async function connect(request) {
      const connection = new Promise((resolve) =>
        server.once('connection', (socket, { headers }) => resolve({ socket, headers })),
      );
      await editor.fill(request);
      await editor.click('Connect');
      await editor.status('101');
      return connection;
    }

    it('connects with the typed headers, talks, and closes', async () => {
      const { socket, headers } = await connect({
        url: `${url}/feed?a=*|^`,
        headers: 'Authorization: Bearer t\nSec-WebSocket-Protocol: v2, v1',
      });
      expect(headers).to.include({ authorization: 'Bearer t' }).and.not.have.property('origin');
      expect(socket.protocol).to.equal('v2');
      expect(await sendRules(editor.page)).to.eql([]);

      socket.on('message', (data) => socket.send(`{"got":${data}}`));
      await editor.role('textbox', 'Message').fill('[18446744073709551615]');
      await editor.page.keyboard.press('Control+Enter');
      await messages.filter({ hasText: '{"got":[18446744073709551615]}' }).click();
      await inTree('got');
      expect(await accessibilityViolations(editor.page)).to.eql([]);

      const closed = new Promise((resolve) => socket.once('close', resolve));
      await editor.click('Disconnect');
      expect(await closed).to.equal(1000);
    });

    it('says why the server closed or refused', async () => {
      (await connect({ url })).socket.close(4001, 'token expired');
      await editor.notes('closed with code 4001: token expired');
      await editor.fill({ url: `${url}/refused` });
      await editor.click('Connect');
      await editor.alerts('answered 401 Unauthorized');
    });
  });
});
