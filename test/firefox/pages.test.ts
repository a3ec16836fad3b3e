import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { startDemoApi } from '../../fixtures/demo-api';
import { ENCODINGS, JSON_TYPE, LOOK_ALIKES, ROWS, TEXT, TYPES } from '../browser/formats/cases';
import { expectShown, rowsNow, rowsOf } from '../browser/formats/driver';
import { eventually } from '../browser/support/eventually';
import { launchExtension, skipWithoutFirefox, useFirefox } from './support/firefox';

const NO_STORE = { 'cache-control': 'no-store' };

describe('a page in Firefox', () => {
  const firefox = useFirefox();
  const serve = (body, type, headers = {}) =>
    firefox.api.serve(body, { 'content-type': type, ...NO_STORE, ...headers });
  const visits = (url) => firefox.api.received.filter(({ target }) => url === firefox.api.origin + target);
  const textOf = (page) => page.evaluate(() => document.body.innerText);

  for (const type of [JSON_TYPE, ...TYPES])
    it(`is shown as ${type ?? 'no type'}, from one request`, async () => {
      const url = serve(TEXT, type);
      await expectShown((await firefox.view(url)).viewer, { rows: ROWS });
      expect(visits(url)).to.have.length(1);
    });

  for (const [name, { body, type = JSON_TYPE, rows, note }] of Object.entries(ENCODINGS))
    it(`reads ${name} from its true bytes`, async () => {
      await expectShown((await firefox.view(serve(body, type))).viewer, { rows, note });
    });

  it('reads dialects, and says what it skipped', async () => {
    for (const [type, body, rows, note] of [
      ['application/x-ndjson', '1\r\n2\r\n', ['[', '1', '2'], /JSON Lines/],
      ['text/plain', ")]}'\n[7]", ['[', '7'], /\)]}'/],
      ['text/javascript', 'show([4]);', ['[', '4'], /show/],
    ])
      await expectShown((await firefox.view(serve(body, type))).viewer, { rows, note });
  });

  for (const [name, [type, body]] of Object.entries(LOOK_ALIKES).filter(([name]) => name !== 'Markdown'))
    it(`leaves ${name} untouched`, async () => {
      const page = await firefox.open(serve(body, type));
      await eventually(async () =>
        expect(await textOf(page)).to.contain(body.replace(/.*>(?=\{)|<.*/g, '').trim()),
      );
      expect(await page.locator('iframe').count()).to.equal(0);
    });

  for (const headers of [
    { 'content-security-policy': "default-src 'none'" },
    { 'cross-origin-embedder-policy': 'require-corp', 'cross-origin-opener-policy': 'same-origin' },
  ])
    it(`is shown under ${Object.values(headers)[0]}`, async () => {
      await expectShown((await firefox.view(serve(TEXT, JSON_TYPE, headers))).viewer, { rows: ROWS });
    });

  it('shows the rows of a stream before it ends', async () => {
    let finish;
    const url = firefox.api.route(({ response }) => {
      response.writeHead(200, { 'content-type': JSON_TYPE }).write('{"a":[1,');
      finish = () => response.end('2]}');
    });
    const { viewer } = await firefox.view(url);
    await eventually(async () => expect(await rowsNow(viewer)).to.eql(['{', '"a": [', '1']));
    finish();
    await expectShown(viewer, { rows: ['{', '"a": [', '1', '2'] });
  });

  it('says that a connection was cut', async () => {
    const { viewer } = await firefox.view(`${firefox.api.origin}/dropped`);
    await viewer
      .getByRole('alert')
      .filter({ hasText: /connection/i })
      .waitFor();
  });

  it('reads all of a large, compressed body', async () => {
    const numbers = JSON.stringify([...Array(1e6).keys()]);
    const { viewer } = await firefox.view(
      serve(gzipSync(numbers), JSON_TYPE, { 'content-encoding': 'gzip' }),
    );
    await rowsOf(viewer);
    await viewer.getByRole('searchbox', { name: 'Search' }).fill('999999');
    await viewer.getByRole('status').filter({ hasText: '1 of 1' }).waitFor();
  });

  it('is shown again after a 304, a redirect and Back', async () => {
    const url = firefox.api.route(({ request, response }) => {
      const headers = { 'content-type': JSON_TYPE, etag: '"1"', 'cache-control': 'no-cache' };
      if (request.headers['if-none-match']) response.writeHead(304, headers).end();
      else response.writeHead(200, headers).end(TEXT);
    });
    await expectShown((await firefox.view(url)).viewer, { rows: ROWS });
    const { page, viewer } = await firefox.view(firefox.api.serve('', { location: url }, 302));
    await expectShown(viewer, { rows: ROWS });
    expect(visits(url).at(-1).headers).to.have.property('if-none-match');
    await page.evaluate((to) => void location.assign(to), serve('[2]', JSON_TYPE));
    await expectShown(viewer, { rows: ['[', '2'] });
    await page.evaluate(() => history.back());
    await expectShown(viewer, { rows: ROWS });
    await viewer.getByRole('textbox', { name: 'Query' }).fill('$.w');
    await viewer.getByText('1 result').waitFor();
  });

  it('keeps an attachment a download, byte for byte', async () => {
    await firefox.open(
      serve(TEXT, JSON_TYPE, { 'content-disposition': 'attachment; filename="orders.json"' }),
    );
    const file = path.join(firefox.downloads, 'orders.json');
    await eventually(() => expect(existsSync(file) && readFileSync(file, 'utf8')).to.equal(TEXT));
  });

  it('leaves view-source: the whole text', async () => {
    const text = JSON.stringify([...Array(20_000).keys()]);
    const url = `view-source:${serve(text, JSON_TYPE)}`;
    await firefox.welcome.evaluate((url) => chrome.tabs.create({ url }).then(() => undefined), url);
    const page = await firefox.findPage(url);
    await eventually(async () => expect((await textOf(page)).trim().endsWith('19999]')).to.equal(true));
    expect(await page.locator('iframe').count()).to.equal(0);
  });

  it("leaves an app's own fetch its type", async () => {
    const page = await firefox.open(`${firefox.api.origin}/app`);
    await page.getByText('9007199254740993').waitFor();
    const type = await page.evaluate(async () => (await fetch('/sample')).headers.get('content-type'));
    expect(type).to.contain(JSON_TYPE);
  });
});

describe('a page in Firefox, after the background has gone to sleep', () => {
  it('wakes it, and is shown', async function () {
    skipWithoutFirefox(this);
    const preferences = { 'extensions.background.idle.timeout': 500 };
    const [firefox, api] = await Promise.all([launchExtension({ preferences }), startDemoApi()]);
    try {
      const page = await firefox.open('about:blank');
      const contexts = () =>
        firefox.welcome.evaluate(() => chrome.runtime.getContexts({ contextTypes: ['BACKGROUND'] }));
      await eventually(async () => expect(await contexts()).to.be.empty);
      await page.evaluate((to) => void location.assign(to), api.serve(TEXT));
      await expectShown(page.frameLocator(), { rows: ROWS });
    } finally {
      await Promise.all([firefox.close(), api.close()]);
    }
  });
});
