import { expect } from 'chai';
import { eventually } from '../support/eventually';
import { CALLERS, callFrom, createStage, isUntouched } from './stage';

const mock = (body, more = {}) => ({ kind: 'mock', status: 200, headers: [], body, ...more });
const setHeader = (name, value, more = {}) => ({
  kind: 'headers',
  changes: [{ of: 'request', operation: 'set', name, value }],
  pageLoads: false,
  ...more,
});

describe('the reach of site rules', () => {
  let stage;
  beforeEach(async () => (stage = await createStage()));
  afterEach(() => stage.cleanUp());

  it('with no rule, injects nothing, installs nothing and listens to nothing in the page', async () => {
    const app = await stage.openApp();
    expect(await isUntouched(app)).to.equal(true);
    expect(await stage.installed()).to.deep.equal({ scripts: [], netRules: 0 });
    expect(await stage.badgeOf(app)).to.equal('');
    const heard = await app.evaluate(() =>
      ['wrapper', 'bridge'].map(
        (script) =>
          !performance.dispatchEvent(new Event(`verbatim-json:claim-${script}`, { cancelable: true })),
      ),
    );
    expect(heard).to.deep.equal([false, false]);
  });

  it('covers the first call of a page, also when the service worker was stopped', async () => {
    await stage.useRules(setHeader('X-Team', 'blue'));
    await stage.stopServiceWorker(stage.control);
    await stage.openApp();
    expect(stage.app.received.map(({ headers }) => headers['x-team'])).to.deep.equal([undefined, 'blue']);
  });

  it('reaches a page that is already open, and again after being switched off and on', async () => {
    const app = await stage.openApp();
    const switchTo = await stage.useRules(mock('mocked'));
    await app.evaluate('window.keptFetch = fetch; undefined');
    for (const enabled of [true, false, true]) {
      await switchTo(enabled);
      const texts = await app.evaluate(() =>
        Promise.all(
          [fetch, globalThis.keptFetch].map(async (call) => (await call('/app/api/orders')).text()),
        ),
      );
      expect(texts.map((text) => text === 'mocked')).to.deep.equal([enabled, enabled]);
    }
  });

  it('lets go of a page that has rewritten itself with document.open()', async () => {
    const switchTo = await stage.useRules(mock('mocked'));
    const app = await stage.openApp();
    await app.evaluate('document.open(); document.close()');
    await switchTo(false);
    expect(await isUntouched(app)).to.equal(true);
  });

  it('leaves a subdomain of the named origin alone', async () => {
    const { port } = new URL(stage.app.origin);
    await stage.useRules(mock('mocked', { origins: [`http://localhost:${port}`] }));
    const [named, subdomain] = [
      await stage.openApp(`http://localhost:${port}`),
      await stage.openApp(`http://shop.localhost:${port}`),
    ];
    expect(await named.getByRole('status').textContent()).to.equal('200 mocked');
    expect(await subdomain.getByRole('status').textContent()).to.include('"desk"');
    expect(await isUntouched(subdomain)).to.equal(true);
  });

  it('tells a page nothing of other origins, and no header value', async () => {
    await stage.useRules(
      setHeader('Authorization', 'top-secret'),
      mock('for-the-stranger', { origins: [stage.stranger.origin] }),
      mock('shared', { origins: [stage.app.origin, stage.stranger.origin], pattern: '/shared' }),
    );
    const app = await stage.context.newPage();
    await app.addInitScript(
      `performance.addEventListener('verbatim-json:to-wrapper', (e) => (window.told = e.detail))`,
    );
    await app.goto(`${stage.app.origin}/app`);
    const told = JSON.stringify(await (await app.waitForFunction('window.told')).jsonValue());
    expect(told).to.include('"shared"');
    for (const hidden of ['top-secret', 'for-the-stranger', stage.stranger.origin])
      expect(told).not.to.include(hidden);
  });

  it('fills header values from the active environment, and stands down while one is missing', async () => {
    await stage.useRules(setHeader('Authorization', 'Bearer {{token}}'));
    const app = await stage.openApp();
    expect(stage.app.received.at(-1).headers).not.to.have.property('authorization');
    expect(Object.values((await stage.call('rules', 'state')).faults)).to.deep.equal([
      '{{token}} has no value in the active environment.',
    ]);

    const variables = [{ name: 'token', value: 't-17', enabled: true, secret: true }];
    const additions = { collections: [], history: [], environments: [{ id: 'dev', name: 'Dev', variables }] };
    const url = await stage.control.evaluate(
      (text) => URL.createObjectURL(new Blob([text])),
      JSON.stringify(additions),
    );
    await stage.call('library', 'add', url);
    await stage.call('library', 'setPreferences', { activeEnvironmentId: 'dev' });
    await callFrom(app, 'viaFetch', '/app/api/orders');
    await stage.call('library', 'deleteEnvironment', 'dev');
    expect(stage.app.received.at(-1).headers.authorization).to.equal('Bearer t-17');
  });

  it('keeps a header from following a redirect to another origin', async () => {
    const away = stage.stranger.serve('1', { 'access-control-allow-origin': '*' });
    await stage.useRules(setHeader('X-Key', 'k', { pattern: '/*' }));
    const { url } = await callFrom(
      await stage.openApp(),
      'viaFetch',
      stage.app.serve('', { location: away }, 302),
    );
    expect(url).to.equal(away);
    expect([stage.app, stage.stranger].map(({ received }) => received.at(-1).headers['x-key'])).to.deep.equal(
      ['k', undefined],
    );
  });

  it("changes the loads of the app's own pages when asked to", async () => {
    await stage.useRules(setHeader('X-Team', 'blue', { pattern: '*/app', pageLoads: true }));
    await stage.openApp(stage.app.origin, '?a=1');
    await stage.openApp(stage.stranger.origin);
    expect(stage.app.received.map(({ headers }) => headers['x-team'])).to.deep.equal(['blue', undefined]);
    expect(stage.stranger.received[0].headers).not.to.have.property('x-team');
  });

  it('refuses an invalid rule with its cause, and stores nothing', async () => {
    const refusal = await stage.useRules({ kind: 'cors', pattern: '*' }).catch((error) => error.message);
    expect(refusal).to.include('one exact API origin');
    expect((await stage.call('rules', 'state')).profiles).to.deep.equal([]);
  });

  describe('Allow CORS', () => {
    const PUT = { method: 'PUT', body: 'x' };

    it('sends cookies only with credentials, names the app, and hides Set-Cookie', async () => {
      const api = stage.api.origin.replace('127.0.0.1', 'localhost');
      const path = new URL(stage.api.serve('1', { 'set-cookie': 'sid=s1; HttpOnly; Max-Age=60' })).pathname;
      await stage.useRules({ kind: 'cors', pattern: api }, setHeader('X-Team', 'blue'));
      const app = await stage.openApp();
      const { headers } = await callFrom(app, 'viaXhr', api + path, { credentials: 'include' });
      await callFrom(app, 'viaFetch', api + path, { ...PUT, credentials: 'include' });
      await callFrom(app, 'viaFetch', api + path, PUT);
      await stage.context.clearCookies({ name: 'sid' });
      expect(headers).not.to.have.property('set-cookie');
      expect(
        stage.api.received.map(({ headers }) => [headers.cookie, headers.origin, headers['x-team']]),
      ).to.eql([
        [undefined, stage.app.origin, 'blue'],
        ['sid=s1', stage.app.origin, 'blue'],
        [undefined, stage.app.origin, 'blue'],
      ]);
    });

    it('follows redirects within the API and no further', async () => {
      await stage.useRules({ kind: 'cors', pattern: stage.api.origin });
      const app = await stage.openApp();
      const redirectTo = (location) => stage.api.serve('', { location }, 307);
      const within = await callFrom(app, 'viaFetch', redirectTo('/app/api/orders'), PUT);
      const beyond = await callFrom(app, 'viaFetch', redirectTo(stage.stranger.serve('1')), PUT);
      expect([within.text, beyond.error]).to.deep.equal(['x', 'TypeError: Failed to fetch']);
      expect(stage.stranger.received).to.deep.equal([]);
    });

    it('is no proxy for a page that asks for another origin or for forbidden headers', async () => {
      await stage.useRules(
        { kind: 'cors', pattern: stage.api.origin },
        mock('', { origins: [stage.stranger.origin], pattern: '/x' }),
      );
      const ask = (page, url) =>
        page.evaluate((url) => {
          const id = Math.random();
          const headers = [{ name: 'Cookie', value: 'forged=1' }];
          const request = { method: 'GET', url, headers, withCookies: false, followRedirects: true };
          const detail = { type: 'relay', id, order: { type: 'send', request } };
          performance.dispatchEvent(new CustomEvent('verbatim-json:to-bridge', { detail }));
          return new Promise((resolve) =>
            performance.addEventListener('verbatim-json:to-wrapper', (event) =>
              resolve(event.detail.reply.type),
            ),
          );
        }, url);
      const [app, stranger] = [await stage.openApp(), await stage.openApp(stage.stranger.origin)];
      const [ofApi, ofStranger] = [stage.api.serve('1'), stage.stranger.serve('1')];
      stage.stranger.received.length = 0;
      expect([await ask(app, ofStranger), await ask(stranger, ofApi), await ask(app, ofApi)]).to.deep.equal([
        'failed',
        'failed',
        'head',
      ]);
      expect(stage.stranger.received).to.deep.equal([]);
      expect(stage.api.received.map(({ headers }) => headers.cookie)).to.deep.equal([undefined]);
    });

    it('carries large binary bodies both ways', async () => {
      await stage.useRules({ kind: 'cors', pattern: stage.api.origin });
      const app = await stage.openApp();
      const intact = await app.evaluate(async (url) => {
        const body = Uint8Array.from({ length: 2_500_000 }, (_, at) => at % 251);
        const echoed = new Uint8Array(await (await fetch(url, { method: 'PUT', body })).arrayBuffer());
        return echoed.length === body.length && echoed.every((byte, at) => byte === body[at]);
      }, `${stage.api.origin}/app/api/orders`);
      expect(intact).to.equal(true);
    });
  });

  for (const [title, rule] of [
    ['that matches no rule', () => mock('', { pattern: '/elsewhere' })],
    ['that Allow CORS carries', () => ({ kind: 'cors', pattern: stage.api.origin })],
  ])
    it(`streams and aborts a call ${title}`, async () => {
      let closed = false;
      const url = stage.api.route(({ request, response }) => {
        response.writeHead(200, { 'access-control-allow-origin': '*', 'access-control-allow-methods': '*' });
        if (request.method === 'OPTIONS') return void response.end();
        response.on('close', () => (closed = true)).write('first'.repeat(300));
      });
      await stage.useRules(rule());
      const app = await stage.openApp();
      const seen = await app.evaluate(async (url) => {
        const controller = new AbortController();
        const reader = (await fetch(url, { method: 'PUT', signal: controller.signal })).body.getReader();
        const first = new TextDecoder().decode((await reader.read()).value).slice(0, 5);
        controller.abort();
        return [first, await reader.read().catch((error) => error.name)];
      }, url);
      expect(seen).to.deep.equal(['first', 'AbortError']);
      await eventually(() => expect(closed).to.equal(true));
    });

  it('sends a delayed call once its time is up', async () => {
    await stage.useRules({ kind: 'delay', methods: ['POST'], milliseconds: 300 });
    const app = await stage.openApp();
    for (const caller of CALLERS) {
      const started = Date.now();
      const { text } = await callFrom(app, caller, '/app/api/orders', { method: 'POST', body: 'late' });
      expect([text, Date.now() - started >= 300]).to.deep.equal(['late', true]);
    }
  });
});
