import { expect } from 'chai';
import { startDemoApi } from '../../../fixtures/demo-api';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';

const DOWNLOADED = [
  'application/jsonl+gzip',
  'application/json+gzip',
  'application/x-ndjson+zstd',
  'application/x-jsonlz4',
  'application/vnd.shop+json+zip',
  'application/vnd.ms-excel; name="json-export.xls"',
  'application/vnd.ms-excel; charset=utf-16; source=json',
  'application/zip; inner=ld+json',
];
const RETYPED = [
  'application/json',
  'Application/JSON ; charset=latin1',
  'application/jsonl;charset=utf-8',
  'application/geo+json-seq',
  'application/vnd.shop.json',
  'application/vnd.shop+json; format=json',
  'application/json+protobuf',
  'application/x-amz-json-1.0',
];
const PRELOADING_WORKER = `
  onactivate = (event) => event.waitUntil(registration.navigationPreload.enable().then(() => clients.claim()));
  onfetch = (event) => event.request.mode === 'navigate' &&
    event.respondWith(event.preloadResponse.then(({ headers }) => new Response(headers.get('content-type'))));`;

describe('retyping', () => {
  it('leaves packed and unrelated types to download under their own names', async () => {
    const { api, open } = await sharedExtension();
    const page = await open('about:blank');
    const cases = [
      ...DOWNLOADED.map((type) => ({
        'content-type': type,
        'content-disposition': 'inline; filename="orders.bin"',
      })),
      { 'content-disposition': 'form-data; filename="orders.bin"' },
    ];
    for (const headers of cases) {
      const download = page.waitForEvent('download');
      const url = api.serve('\x1f\x00\x01', headers);
      const outcome = await page.goto(url).then(() => 'shown', String);
      if (outcome === 'shown') download.catch(() => undefined);
      expect(outcome, JSON.stringify(headers)).to.contain('Download is starting');
      expect((await download).suggestedFilename()).to.equal('orders.bin');
    }
  });

  it('reaches JSON under its many names', async () => {
    const { api, open } = await sharedExtension();
    const page = await open('about:blank');
    for (const type of RETYPED) {
      await page.goto(api.serve('[1]', { 'content-type': type, 'content-disposition': 'inline' }), {
        waitUntil: 'commit',
      });
      expect(await page.evaluate(() => document.contentType), type).to.equal('text/x-verbatim');
    }
  });

  it("is seen by a site's navigation preload, until the site is set to Never", async () => {
    const extension = await sharedExtension();
    // An origin of its own, since the service worker stays.
    const site = await startDemoApi();
    const options = await extension.open('options.html');
    const choose = (choice) =>
      options.evaluate(
        (input) => chrome.runtime.sendMessage({ channel: 'settings', call: 'chooseForSite', input }),
        [site.origin, choice],
      );
    try {
      const page = await extension.open(site.serve('<!doctype html>', { 'content-type': 'text/html' }), {});
      await page.evaluate(
        async (script) => {
          await navigator.serviceWorker.register(script);
          await new Promise((resolve) =>
            navigator.serviceWorker.addEventListener('controllerchange', resolve),
          );
        },
        site.serve(PRELOADING_WORKER, { 'content-type': 'text/javascript' }),
      );
      const typeSeen = async () => (await page.goto(site.serve('[1]'))).text();
      expect(await typeSeen()).to.contain('text/x-verbatim');
      await choose('never');
      await eventually(async () => expect(await typeSeen()).to.equal('application/json'));
    } finally {
      await choose(null);
      await site.close();
    }
  });
});
