import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { temporaryFolder } from '../../temporary-folder';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { ENCODINGS, JSON_TYPE, LOOK_ALIKES, ROWS, TEXT, TYPES } from './cases';
import { expectShown, expectUntouched, messagesOf, rowsOf } from './driver';

const NO_STORE = { 'cache-control': 'no-store' };

describe('recognising', () => {
  let extension, api;
  before(async () => ({ api } = extension = await sharedExtension()));
  const view = (body, type, headers = {}, status = 200) =>
    extension.view(api.serve(body, { 'content-type': type, ...headers }, status));

  for (const type of TYPES)
    it(`shows UTF-8 with no charset as ${type ?? 'no type'}, from one request`, async () => {
      const { page, viewer } = await view(TEXT, type);
      await expectShown(viewer, { rows: ROWS });
      expect(api.received.filter(({ target }) => page.url() === api.origin + target)).to.have.length(1);
    });

  for (const type of ['text/plain', 'application/x-ndjson', 'application/jsonl', 'application/x-jsonlines'])
    it(`shows JSON Lines as ${type}, and marks the bad line`, async () => {
      await expectShown((await view('{"n":1}\r\n{"n":,}\r\n{"n":3}\r\n', type)).viewer, {
        rows: ['[', '{', '"n": 1', '{"n":,} (invalid line)', '{', '"n": 3'],
        alert: /line 2, column 6/,
        note: /JSON Lines.*2 records and 1 invalid line/,
      });
    });

  for (const [name, { body, type = JSON_TYPE, needsCache, ...shown }] of Object.entries(ENCODINGS)) {
    it(`reads ${name}${needsCache ? '' : ', with no copy in the cache'}`, async () => {
      await expectShown((await view(body, type, needsCache ? {} : NO_STORE)).viewer, shown);
    });
    if (needsCache)
      it(`says that ${name} may be altered if it was not stored, and fetches it when asked`, async () => {
        const { page, viewer } = await view(body, type, NO_STORE);
        await eventually(
          async () => expect(await messagesOf(viewer, 'note')).to.contain('may be altered'),
          10_000,
        );
        expect(api.received.filter(({ target }) => page.url() === api.origin + target)).to.have.length(1);
        await viewer.getByRole('button', { name: 'Fetch again' }).click();
        await expectShown(viewer, shown);
      });
  }

  for (const [name, [type, body]] of Object.entries(LOOK_ALIKES))
    it(`leaves ${name} untouched`, async () => {
      await expectUntouched(extension, api.serve(body, { 'content-type': type, ...NO_STORE }));
    });

  it('leaves a web app alone whose service worker builds HTML from JSON', async () => {
    const data = api.serve('{"title":"Orders"}');
    const worker = `onfetch = (event) => event.request.url === '${data}' && event.respondWith(fetch(event.request)
      .then(async (answer) => new Response('<h1>' + (await answer.json()).title + ' ' + answer.headers.get('content-type'),
        { headers: { 'content-type': 'text/html' } })));`;
    const page = await extension.open(api.serve('<p>App', { 'content-type': 'text/html' }), {});
    await page.evaluate(
      (url) =>
        navigator.serviceWorker
          .register(url)
          .then(() => navigator.serviceWorker.ready)
          .then(() => {}),
      api.serve(worker, { 'content-type': 'text/javascript' }),
    );
    try {
      await page.goto(data);
      expect(await page.locator('body').innerText()).to.equal('Orders application/json');
    } finally {
      await page.evaluate(async () => (await navigator.serviceWorker.ready).unregister());
    }
  });

  for (const type of [JSON_TYPE, 'text/plain', 'text/html'])
    it(`recognises ${type} after another extension has added an element`, async () => {
      const page = await extension.context.newPage();
      await page.addInitScript(`if (self === top) new MutationObserver((_, observer) => {
        if (!document.body) return;
        observer.disconnect();
        document.body.prepend(Object.assign(document.createElement('div'), { textContent: 'Translate' }));
      }).observe(document, { childList: true, subtree: true })`);
      await page.goto(api.serve(TEXT, { 'content-type': type }));
      await expectShown(page.frameLocator('iframe'), { rows: ROWS });
    });

  it('keeps an attachment a download, under its own name', async () => {
    const page = await extension.context.newPage();
    const download = page.waitForEvent('download');
    await page
      .goto(api.serve(TEXT, { 'content-disposition': 'Attachment; filename="orders.json"' }))
      .catch(() => {});
    expect((await download).suggestedFilename()).to.equal('orders.json');
  });

  it('shows an error status beside the tree, and again after back and forward', async () => {
    const { page, viewer } = await view('{"msg":"later"}', JSON_TYPE, {}, 503);
    const expectPage = async (rows, status) => {
      await expectShown(viewer, { rows });
      await viewer.getByRole('button', { name: status }).waitFor();
    };
    await expectPage(['{', '"msg": "later"'], '503');
    await page.goto(api.serve('[2]', {}, 404));
    await expectPage(['[', '2'], '404');
    await page.goBack({ waitUntil: 'commit' });
    await expectPage(['{', '"msg": "later"'], '503');
    await page.goForward({ waitUntil: 'commit' });
    await expectPage(['[', '2'], '404');
  });

  for (const type of [JSON_TYPE, 'text/html'])
    it(`shows the result of a POST as ${type}, and does not ask again`, async () => {
      const url = api.serve(TEXT, { 'content-type': type });
      const form = `<form method="post" action="${url}"><button>Order</button></form>`;
      const page = await extension.open(api.serve(form, { 'content-type': 'text/html' }));
      await page.getByRole('button').click();
      expect(await rowsOf(page.frameLocator('iframe'))).to.eql(ROWS);
      expect(
        api.received.filter(({ target }) => url === api.origin + target).map(({ method }) => method),
      ).to.eql(['POST']);
    });

  for (const name of ['orders.json', 'orders.txt'])
    it(`shows the local file ${name}`, async () => {
      const file = path.join(temporaryFolder(), name);
      writeFileSync(file, TEXT);
      await expectShown((await extension.view(pathToFileURL(file).href)).viewer, { rows: ROWS });
    });
});
