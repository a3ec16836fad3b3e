import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { ENCODERS, rawBytes } from '../../encode';
import { temporaryFolder } from '../../temporary-folder';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { expectShown, expectUntouched, messagesOf, rowsOf } from './driver';

const TEXT = '{"w":"señal 水"}';
const ROWS = ['{', '"w": "señal 水"'];
const JSON_TYPE = 'application/json';
const NO_STORE = { 'cache-control': 'no-store' };

describe('recognising', () => {
  let extension, api;
  before(async () => ({ api } = extension = await sharedExtension()));
  const view = (body, type, headers = {}, status = 200) =>
    extension.view(api.serve(body, { 'content-type': type, ...headers }, status));

  const TYPES = [
    'application/vnd.demo+json',
    'application/problem+json',
    'application/json+demo',
    'text/json',
    'application/x-amz-json-1.1',
    'text/plain',
    'text/html',
    'application/javascript',
    null,
  ];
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

  const WESTERN = { body: rawBytes('{"w":"se\xf1al \x80"}'), rows: ['{', '"w": "señal €"'] };
  const WIDE = '{\r\n"w":"č 水😀"}';
  const wide = (encoding, mark = '') => ({
    body: ENCODERS[encoding](mark + WIDE),
    rows: ['{', '"w": "č 水😀"'],
  });
  /** `needsCache`: the browser destroys some of these bytes, so that only its cache has them. */
  const ENCODINGS = {
    'UTF-8 with a mark': { body: `\uFEFF${TEXT}`, rows: ROWS, type: 'text/plain' },
    'UTF-16 with a mark': wide('utf-16be', '\uFEFF'),
    'declared UTF-16': { ...wide('utf-16le'), type: `${JSON_TYPE}; charset=utf-16`, needsCache: true },
    'undeclared UTF-16': {
      ...wide('utf-16be'),
      type: JSON_TYPE,
      note: /guessed.*UTF-16BE/,
      needsCache: true,
    },
    'UTF-32 with a mark': { ...wide('utf-32le', '\uFEFF'), needsCache: true },
    'big-endian UTF-32 with a mark': { ...wide('utf-32be', '\uFEFF'), needsCache: true },
    'declared Latin-1': { ...WESTERN, type: `${JSON_TYPE}; charset=ISO-8859-1` },
    'undeclared Latin-1': { ...WESTERN, note: /Windows-1252 was guessed/, needsCache: true },
    'declared Shift_JIS': {
      body: rawBytes('["\x90\x85\x95\\"]'),
      rows: ['[', '"水表"'],
      type: `${JSON_TYPE}; charset=Shift_JIS`,
    },
    'UTF-8 declared as Latin-1': {
      body: TEXT,
      rows: ROWS,
      type: `${JSON_TYPE};charset=ISO-8859-1`,
      note: /valid UTF-8/,
    },
    'UTF-8 with a bad byte': {
      body: rawBytes('["\xc3\xa9\xff"]'),
      rows: ['[', '"é\uFFFD"'],
      note: /1 invalid byte/,
      needsCache: true,
    },
    'tags in a string, as HTML': {
      body: '{"a":"up<hr><i>down</i> &amp;","z":1}',
      rows: ['{', '"a": "up<hr><i>down</i> &amp;"', '"z": 1'],
      type: 'text/html',
      needsCache: true,
    },
  };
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

  const LOOK_ALIKES = {
    'a page with JSON in a <pre>': ['text/html', '<pre>{"a":1}</pre>'],
    'a page with JSON under a heading': ['text/html', '<h1>Result</h1>{"a":1}'],
    'a page with a doctype': ['text/html', '<!doctype html>{"a":1}'],
    'an INI file': ['text/plain', '[section]\nkey=1\n'],
    'a log': ['text/plain', '[12:00] text\n[12:01] {"a":1}\n'],
    Markdown: ['text/markdown', '[1]: https://example.com\n'],
    'a script': ['text/javascript', 'start({"a":1});\nrun();\n'],
  };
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
