import { expect } from 'chai';
import { WebSocketServer } from 'ws';
import { startDemoApi } from '../../fixtures/demo-api';
import { startIdentityServer } from '../browser/requests/identity-server';
import { openEditor } from '../browser/requests/request-editor';
import { eventually } from '../browser/support/eventually';
import { useFirefox } from './support/firefox';

describe('sending from Firefox', () => {
  const firefox = useFirefox();
  let api, editor, echo;
  beforeEach(async () => {
    ({ api } = firefox);
    echo = `${api.origin}/echo`;
    editor = await openEditor(firefox);
  });

  it('delivers forbidden headers and the body as typed, and never the UUID', async () => {
    const typed = {
      origin: 'https://shop.example',
      referer: 'https://shop.example/cart?step=2',
      'user-agent': 'probe/1.0',
      host: 'api.example',
      cookie: 'sid=typed',
    };
    const headers = Object.entries(typed)
      .map(([name, value]) => `${name}: ${value}`)
      .join('\n');
    const body = '{"ref": 18446744073709551615}';
    const received = await editor.deliver(api, { method: 'POST', url: echo, headers, body });
    expect(received.headers).to.include(typed);
    expect(String(received.body)).to.equal(body);
    await editor.status('200');

    await editor.send({ url: `${api.origin}/redirect/307`, headers: '' });
    await eventually(() =>
      expect(api.received.slice(-2).map(({ target }) => target)).to.eql(['/redirect/307', '/echo']),
    );
    const everything = api.received.flatMap(({ rawHeaders }) => rawHeaders).join();
    expect(everything).not.to.contain(new URL(firefox.extensionOrigin).host);
  });

  it("shows each Set-Cookie, keeps them, and lets a typed cookie stand in for the browser's", async () => {
    await editor.send({
      url: api.serve('{}', { 'set-cookie': ['a=1; HttpOnly; Path=/echo', 'b=2; Path=/echo'] }, 201),
    });
    await editor.status('201');
    await editor.chip.click();
    for (const line of ['a=1; HttpOnly; Path=/echo', 'b=2; Path=/echo'])
      await editor.details.getByText(line, { exact: true }).waitFor();
    expect((await editor.deliver(api, { url: echo })).headers.cookie).to.equal('a=1; b=2');
    expect((await editor.deliver(api, { headers: 'Cookie: a=typed' })).headers.cookie).to.equal('a=typed');
  });

  it('shows a redirect, and keeps credentials from another origin', async () => {
    const elsewhere = await startDemoApi();
    try {
      const url = api.serve('', { location: `${elsewhere.origin}/sample` }, 302);
      const headers = 'Authorization: Bearer secret\nCookie: sid=typed';
      const arrived = await editor.deliver(elsewhere, { method: 'POST', url, headers, body: '{}' });
      expect(arrived.method).to.equal('GET');
      expect(arrived.headers).not.to.have.any.keys('authorization', 'cookie');
      await editor.status('200');
      await editor.chip.click();
      await editor.shows('POST changed to GET', editor.details);
    } finally {
      await elsewhere.close();
    }
  });

  it('shows a 401 as it came, and names a refused connection', async () => {
    await editor.send({ url: api.serve('{"why":"login"}', { 'www-authenticate': 'Basic realm="a"' }, 401) });
    await editor.status('401');
    await editor.shows('"login"');
    const closed = await startDemoApi();
    await closed.close();
    await editor.send({ url: closed.origin });
    await editor.alerts(/refused/);
  });

  it('receives a large response whole', async () => {
    await editor.send({ url: `${api.origin}/large/records/10mb` });
    await editor.status('10 MB');
    await editor.page.locator('[role=tree][aria-busy=false]').waitFor();
  });

  it('talks over a WebSocket, with typed headers', async () => {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    const handshake = new Promise((resolve) =>
      server.once('connection', (socket, { headers }) => (socket.send('"hello"'), resolve(headers))),
    );
    await new Promise((resolve) => server.once('listening', resolve));
    try {
      await editor.fill({
        url: `ws://127.0.0.1:${server.address().port}/feed`,
        headers: 'Authorization: Bearer t',
      });
      await editor.click('Connect');
      await editor.shows('"hello"');
      expect(await handshake)
        .to.include({ authorization: 'Bearer t' })
        .and.not.have.property('origin');
    } finally {
      server.close();
    }
  });

  it('signs in with OAuth 2.0', async () => {
    const redirectUri = `${api.origin}/callback`;
    const identity = await startIdentityServer(redirectUri);
    try {
      await editor.fill({ url: `${identity.origin}/orders` });
      await editor.tab('Auth');
      await editor.role('combobox', 'Auth type').selectOption({ label: 'OAuth 2.0' });
      for (const [label, value] of Object.entries({
        'Token URL': `${identity.origin}/token`,
        'Sign-in URL': `${identity.origin}/auth`,
        'Client id': 'app',
        Scope: 'openid',
        'Redirect URI': redirectUri,
      }))
        await editor.role('textbox', label).fill(value);
      await editor.click('Send');
      await (await firefox.findPage(identity.origin)).getByRole('link', { name: 'Allow' }).click();
      await editor.shows('"ada"');
      expect(identity.grants).to.eql(['authorization_code']);
      expect(api.received.filter(({ target }) => target.startsWith('/callback'))).to.eql([]);
    } finally {
      await identity.close();
    }
  });

  it('waits for an answer that takes 45 s', async () => {
    await editor.send({
      url: api.route(({ response }) => void setTimeout(() => response.end('worth the wait'), 45_000)),
    });
    await eventually(
      async () => expect(await editor.page.evaluate('document.body.innerText')).to.contain('worth the wait'),
      70_000,
    );
  }).timeout(90_000);

  it('has asked for nothing beyond loopback', () => expect(firefox.leftLoopback).to.eql([]));
});
