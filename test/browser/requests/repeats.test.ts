import { expect } from 'chai';
import { WebSocketServer } from 'ws';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { sharedExtension } from '../support/extension';
import { editorIn, openEditor } from './request-editor';

const LOGIN = `Basic ${btoa('ada:secret')}`;
const USE_LOGIN = "Answer a 401 with the browser's login";

describe('what the browser would send by itself', () => {
  let extension, server, origin, received;

  function answer({ method, url, headers }, response) {
    if (url === '/favicon.ico') return response.end();
    received.push(`${method} ${url}${headers.authorization === LOGIN ? ' as ada' : ''}`);
    const send = (status, body, more = {}) =>
      response
        .writeHead(status, { 'content-type': 'application/json', 'x-said': body, ...more })
        .end(`["${body}"]`);
    const [, folder, name] = url.split('/');
    if (name === 'hang-up') return response.destroy();
    if (folder === 'status') return send(Number(name), `answer ${received.length}`);
    if (headers.authorization !== LOGIN)
      return send(401, 'stranger', { 'www-authenticate': 'Basic realm="shop"' });
    if (name === 'page') return send(200, 'a page', { 'content-type': 'text/html' });
    return name === 'moved' ? send(302, 'moved', { location: '/status/201' }) : send(200, 'welcome');
  }

  beforeEach(async () => {
    extension = await sharedExtension();
    received = [];
    // A port of its own for each test, since the browser keeps a login for the whole origin.
    server = createServer(answer).listen(0, '127.0.0.1');
    await once(server, 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  afterEach(() => server.close().closeAllConnections());

  async function logIn() {
    const { page, viewer } = await extension.view(`${origin.replace('//', '//ada:secret@')}/home/me`);
    await viewer.getByText('welcome').waitFor();
    received = [];
    return { page, editor: editorIn(viewer) };
  }

  it("never adds a tab's login, and leaves it whole after a bad token", async () => {
    const { page } = await logIn();
    const editor = await openEditor(extension);
    await editor.send({ method: 'DELETE', url: `${origin}/orders/7` });
    await editor.status('401');
    await editor.shows('stranger');
    await editor.deliver({ received }, { url: `${origin}/home/7` });
    await editor.tab('Options');
    await editor.role('checkbox', USE_LOGIN).check();
    await editor.deliver({ received }, { url: `${origin}/home/8`, headers: 'Authorization: Bearer bad' });
    await editor.send({ url: `${origin}/status/201` });
    await editor.status('201');
    await page.goto(`${origin}/home/again`);
    expect(received).to.eql([
      'DELETE /orders/7',
      'DELETE /home/7',
      'DELETE /home/8',
      'DELETE /status/201',
      'GET /home/again as ada',
    ]);
  });

  it('lists each repeat with the login, of a page and of its resend', async () => {
    const { page, editor } = await logIn();
    await page.goto(`${origin}/shop/list`);
    await editor.status('200');
    await editor.chip.click();
    await editor.shows('1 repeat', editor.details);
    const headers = editor.role('region', 'Response headers');
    expect(await headers.innerText())
      .to.match(/welcome/)
      .and.not.match(/verbatim/);

    received = [];
    await editor.click('Resend with edits');
    await editor.send({ method: 'DELETE', url: `${origin}/orders/7` });
    await editor.shows('2 repeats', editor.details);
    await editor.status('200');
    await editor.shows('welcome', headers);
    expect(received).to.eql(['DELETE /orders/7', 'DELETE /orders/7', 'DELETE /orders/7 as ada']);
    await editor.send({ url: `${origin}/old/moved` });
    await editor.status('201');
    await editor.shows('1 redirect, 2 repeats', editor.details);

    // The type that a JSON 401 would get must not pass on to the page after it.
    await page.goto(`${origin}/about/page`);
    expect(await page.evaluate(() => document.contentType)).to.equal('text/html');
  });

  it('lists the repeat of a handshake', async () => {
    await logIn();
    const sockets = new WebSocketServer({ noServer: true });
    server.on('upgrade', (request, socket, head) => {
      if (request.headers.authorization === LOGIN)
        sockets.handleUpgrade(request, socket, head, (opened) => opened.send('hello ada'));
      else socket.end('HTTP/1.1 401 No\r\nWWW-Authenticate: Basic realm="shop"\r\nContent-Length: 0\r\n\r\n');
    });
    const editor = await openEditor(extension);
    await editor.fill({ url: `${origin.replace('http', 'ws')}/live/feed` });
    await editor.click('Connect');
    await editor.status('101');
    await editor.shows('hello ada');
    await editor.chip.click();
    await editor.shows('1 repeat', editor.details);
  });

  it('sends once for a 408 or a hang-up, lists the repeat of a 421, and blames no proxy for a 407', async () => {
    const editor = await openEditor(extension);
    for (const status of ['200', '408', '201']) {
      await editor.send({ method: 'POST', url: `${origin}/status/${status}` });
      await editor.status(status);
    }
    await editor.send({ url: `${origin}/status/hang-up` });
    await editor.alerts('closed the connection without answering');
    await editor.send({ url: `${origin}/status/407` });
    await editor.alerts('itself answered 407');
    await editor.send({ url: `${origin}/status/421` });
    await editor.shows('answer 7');
    await editor.chip.click();
    await editor.shows('1 repeat', editor.details);
    expect(received.map((line) => line.split('/').at(-1)).join(' ')).to.equal(
      '200 408 201 hang-up 407 421 421',
    );
  });
});
