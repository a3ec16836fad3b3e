import { expect } from 'chai';
import { CALLERS, callFrom, createStage, isUntouched } from './stage';

const NETWORK_ERROR = { error: 'TypeError: Failed to fetch' };
const ORDER = '{ "ref": 18446744073709551615, "price": 1.10, "quantity": 1 }';
const POST = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: ORDER };

describe('each kind of site rule', () => {
  let stage;
  beforeEach(async () => (stage = await createStage()));
  afterEach(() => stage.cleanUp());

  /** An endpoint that every origin may read, so that only a rule can make a difference between them. */
  const openEndpoint = (text = 'real') =>
    stage.api.route(({ request, response }) => {
      const cors = Object.fromEntries(
        ['allow-origin', 'allow-headers', 'expose-headers'].map((name) => [`access-control-${name}`, '*']),
      );
      response.writeHead(200, { ...cors, 'x-server': 'demo' });
      response.end(request.body.length > 0 ? request.body : (request.headers['x-team'] ?? text));
    });

  /** `observe` must give `changed` in the app, and `normal` in any other origin and once the rule is off. */
  async function expectRule(rule, observe, { changed, normal }) {
    const switchTo = await stage.useRules(rule);
    const [app, stranger] = [await stage.openApp(), await stage.openApp(stage.stranger.origin)];
    await app.evaluate((src) => {
      const frame = Object.assign(document.createElement('iframe'), { src });
      return new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
    }, stranger.url());
    for (const caller of CALLERS) {
      expect(await observe(app, caller), `app, ${caller}`).to.deep.equal(changed);
      expect(await observe(stranger, caller), `another port, ${caller}`).to.deep.equal(normal);
      expect(await observe(app.frames()[1], caller), `a frame in the app, ${caller}`).to.deep.equal(normal);
    }
    expect(await isUntouched(stranger)).to.equal(true);
    expect([await stage.badgeOf(app), await stage.badgeOf(stranger)]).to.deep.equal(['ON', '']);

    await switchTo(false);
    for (const caller of CALLERS) expect(await observe(app, caller), `off, ${caller}`).to.deep.equal(normal);
    expect(await isUntouched(app)).to.equal(true);
    expect(await stage.badgeOf(app)).to.equal('');
    expect(await stage.installed()).to.deep.equal({ scripts: [], netRules: 0 });
  }

  const textOf = (url, init) => async (page, caller) => {
    const { text, error } = await callFrom(page, caller, url, init);
    return text ?? { error };
  };

  it('Headers sets and removes request and response headers', async () => {
    const url = openEndpoint();
    const changes = [
      { of: 'request', operation: 'set', name: 'X-Team', value: 'blue' },
      { of: 'request', operation: 'remove', name: 'X-Debug', value: '' },
      { of: 'response', operation: 'set', name: 'X-Added', value: 'yes' },
      { of: 'response', operation: 'remove', name: 'X-Server', value: '' },
    ];
    await expectRule(
      { kind: 'headers', pattern: url, changes, pageLoads: false },
      async (page, caller) => {
        const { text, headers, ...rest } = await callFrom(page, caller, url, { headers: { 'X-Debug': '1' } });
        const sent = stage.api.received.at(-1);
        expect([rest.url, stage.api.origin + sent.target]).to.deep.equal([url, url]);
        return [text, sent.headers['x-debug'], headers['x-added'], headers['x-server']];
      },
      { changed: ['blue', undefined, 'yes', undefined], normal: ['real', '1', undefined, 'demo'] },
    );
  });

  it('Allow CORS lets the app read an API that answers preflights with 405 or 404', async () => {
    const orders = `${stage.api.origin}/app/api/orders`;
    const custom = { ...POST, method: 'PUT', headers: { 'X-Team': 'blue' }, credentials: 'include' };
    await expectRule(
      { kind: 'cors', pattern: stage.api.origin },
      async (page, caller) => {
        const simple = await callFrom(page, caller, orders);
        const preflighted = await callFrom(page, caller, orders, custom);
        const missing = await callFrom(page, caller, `${stage.api.origin}/nothing`, custom);
        return [simple.headers?.['x-total-count'], preflighted.text, preflighted.url, missing.status];
      },
      { changed: ['2', ORDER, orders, 404], normal: [undefined, undefined, undefined, undefined] },
    );
    expect(stage.api.received.filter(({ method }) => method === 'PUT')).to.have.length(4);
  });

  it('Request body sets values by path and leaves every other byte', async () => {
    const values = [
      { path: '$.quantity', value: '9007199254740993' },
      { path: 'gift.note', value: '"é"' },
    ];
    await expectRule(
      { kind: 'body', methods: ['POST'], mode: 'set', values, text: '' },
      textOf(openEndpoint(), POST),
      {
        changed:
          '{ "ref": 18446744073709551615, "price": 1.10, "quantity": 9007199254740993,"gift":{"note":"é"} }',
        normal: ORDER,
      },
    );
  });

  it('Request body replaces the body', async () => {
    await expectRule(
      { kind: 'body', mode: 'replace', values: [], text: '[1.0]' },
      textOf(openEndpoint(), POST),
      {
        changed: '[1.0]',
        normal: ORDER,
      },
    );
  });

  it('Mock answers without the server', async () => {
    const url = openEndpoint();
    const headers = [{ name: 'X-Server', value: 'mock', enabled: true }];
    await expectRule(
      { kind: 'mock', pattern: url, status: 503, headers, body: ORDER },
      async (page, caller) => {
        const before = stage.api.received.length;
        const { status, text, headers, ...rest } = await callFrom(page, caller, url);
        return [status, text, headers['x-server'], rest.url, stage.api.received.length - before];
      },
      { changed: [503, ORDER, 'mock', url, 0], normal: [200, 'real', 'demo', url, 1] },
    );
  });

  it('Redirect sends the call elsewhere, with its method, body and query', async () => {
    const [from, to] = [openEndpoint(), openEndpoint()].map((url) => new URL(url).pathname);
    await expectRule(
      { kind: 'redirect', pattern: `*${from}`, to: stage.api.origin + to },
      async (page, caller) => [
        await textOf(`${stage.api.origin}${from}?sig=a%2Bb`, POST)(page, caller),
        stage.api.received.at(-1).target,
      ],
      { changed: [ORDER, `${to}?sig=a%2Bb`], normal: [ORDER, `${from}?sig=a%2Bb`] },
    );
  });

  it('Block fails the call as a network error, before it reaches the server', async () => {
    const url = openEndpoint();
    await expectRule(
      { kind: 'block', pattern: url },
      async (page, caller) => {
        const before = stage.api.received.length;
        return [await textOf(url, POST)(page, caller), stage.api.received.length > before];
      },
      { changed: [NETWORK_ERROR, false], normal: [ORDER, true] },
    );
  });

  it('Delay holds the call while later ones pass it', async () => {
    const [held, free] = [openEndpoint('held'), openEndpoint('free')];
    await expectRule(
      { kind: 'delay', pattern: held, milliseconds: 600_000 },
      async (page, caller) => {
        const isHeld = page.url().startsWith(stage.app.origin) && !(await isUntouched(page));
        const before = stage.api.received.length;
        const first = callFrom(page, caller, held).catch(() => 'The tab was closed.');
        await (isHeld ? callFrom(page, caller, free) : first.then(() => callFrom(page, caller, free)));
        return stage.api.received.slice(before).map(({ target }) => stage.api.origin + target);
      },
      { changed: [free], normal: [held, free] },
    );
  });
});
