import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { expect } from 'chai';
import { createRequest } from '../../core/http/request';
import { createCollection, createSavedRequest } from '../../core/saved/collection';
import { createEnvironment } from '../../core/saved/environment';
import { HISTORY_LIMITS } from '../../core/saved/history';
import { expectTexts, expectValue, useWorkbench, variable } from './workbench/workbench';
import { accessibilityViolations } from './support/accessibility';
import { eventually } from './support/eventually';

const BIG_BODY = '{"ref": 18446744073709551615}';
const sample = (name) => path.resolve(import.meta.dirname, '../unit/import-export/samples', name);
const fileOf = (name, content) => ({ name, mimeType: 'application/json', buffer: Buffer.from(content) });

describe('import and export', () => {
  const fixture = useWorkbench();

  async function paste({ page, url }, text) {
    await url.focus();
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.keyboard.press('ControlOrMeta+V');
  }

  async function readClipboard({ page }) {
    await page.evaluate(() => {
      globalThis.pasted = new Promise((resolve) =>
        addEventListener(
          'paste',
          (event) => (
            event.stopPropagation(),
            event.preventDefault(),
            resolve(event.clipboardData.getData('text'))
          ),
          { once: true, capture: true },
        ),
      );
    });
    await page.keyboard.press('ControlOrMeta+V');
    return page.evaluate(() => globalThis.pasted);
  }

  async function sendAndReceive(workbench) {
    fixture.api.received.length = 0;
    await workbench.button('Send').click();
    await eventually(() => expect(fixture.api.received).to.have.length(1));
    return fixture.api.received[0];
  }

  const chooseFile = (workbench, file) => workbench.pick(() => workbench.button('Import').click(), file);

  async function download(workbench) {
    const [saved] = await Promise.all([workbench.page.waitForEvent('download'), workbench.submit('Export')]);
    return fileOf(saved.suggestedFilename(), await readFile(await saved.path()));
  }

  const commands = [
    ['bash', (url) => String.raw`curl ${url} --data-raw $'{"t":"it\'s\u0021"}'`, `{"t":"it's!"}`],
    ['cmd', (url) => `curl ^"${url}^" ^\r\n  ` + String.raw`--data-raw ^"^{^\^"a^\^":1^}^"`, '{"a":1}'],
    [
      'fetch',
      (url) => `fetch("${url}", { method: "POST", body: JSON.stringify(${BIG_BODY}) })`,
      BIG_BODY.replace(' ', ''),
    ],
  ];
  for (const [name, command, body] of commands) {
    it(`sends a request pasted from ${name}, once it is asked to`, async () => {
      const workbench = await fixture.open();
      const url = fixture.api.serve('{}');
      await paste(workbench, command(url));
      await expectValue(workbench.url, url);
      await workbench.tab('Body').click();
      await expectValue(workbench.field('Body'), body);
      expect(fixture.api.received.filter(({ target }) => url.endsWith(target))).to.have.length(0);
      const received = await sendAndReceive(workbench);
      expect([received.method, received.body.toString()]).to.deep.equal(['POST', body]);
    });
  }

  it('says what a paste left out, and keeps the request when a paste is broken', async () => {
    const workbench = await fixture.open();
    await paste(workbench, 'curl https://shop.test/a --cert client.pem');
    await workbench.page.getByRole('note').getByText('The option --cert was left out.').waitFor();
    await paste(workbench, `curl https://shop.test/b -d '{`);
    await workbench.alert('line 1, column 29 is never closed').waitFor();
    await expectValue(workbench.url, 'https://shop.test/a');
  });

  it('copies a snippet with its secret only on request', async () => {
    const workbench = await fixture.open();
    await workbench.add({
      environments: [createEnvironment('Staging', [variable('token', 'hush-0123', true)])],
    });
    await workbench.page.getByText('Staging').first().waitFor({ state: 'attached' });
    await workbench.url.fill('https://shop.test/?t={{token}}');
    await workbench.button('Request actions').click();
    await workbench.choose('Copy as cURL');
    await workbench.page.getByText('cURL command copied without {{token}}').waitFor();
    expect(await readClipboard(workbench)).to.contain(`curl 'https://shop.test/?t=YOUR_TOKEN'`);
    await workbench.button('Copy with secrets').click();
    await workbench.page.getByText('cURL command copied', { exact: true }).waitFor();
    expect(await readClipboard(workbench)).to.contain('?t=hush-0123');
  });

  it('imports a Postman collection and environment, and sends from them', async () => {
    const workbench = await fixture.open();
    await chooseFile(workbench, sample('shop.postman_collection.json'));
    await workbench.dialog.getByText('“Café shop” with 4 requests, 2 folders and 2 variables').waitFor();
    expect(await workbench.dialog.getByRole('note').innerText()).to.contain('The file "/data/');
    await workbench.dialog.getByRole('checkbox', { name: 'Run scripts' }).check();
    expect(await accessibilityViolations(workbench.page)).to.deep.equal([]);
    await workbench.submit('Import');

    const environment = (await readFile(sample('staging.postman_environment.json'), 'utf8')).replace(
      'https://staging.shop.test',
      fixture.api.origin,
    );
    await chooseFile(workbench, fileOf('staging.json', Buffer.from(`\ufeff${environment}`, 'utf16le')));
    await workbench.submit('Import');
    const [{ id }] = (await workbench.call('environments')).environments;
    await workbench.call('setPreferences', { activeEnvironmentId: id });

    await workbench.tab('Collections').click();
    await workbench.page.getByRole('searchbox').fill('Get an order');
    await workbench.entries.filter({ hasText: 'Get an order' }).click();
    await expectValue(workbench.url, '{{base}}/orders/:id?sig=a%2Bb&flag');
    const { target, headers } = await sendAndReceive(workbench);
    expect([target, headers.authorization]).to.deep.equal([
      '/orders/7?sig=a%2Bb&flag',
      'Bearer staging-token-1',
    ]);
  });

  it('names the place in a bad file, and changes nothing', async () => {
    const workbench = await fixture.open();
    const before = await workbench.stored();
    const item = [{ request: 'https://shop.test' }, { request: { header: 5 } }];
    await chooseFile(workbench, fileOf('bad.json', JSON.stringify({ info: {}, item })));
    await workbench
      .alert('$.item[1].request.header should be a list, but is 5. Nothing was changed.')
      .waitFor();
    expect(await accessibilityViolations(workbench.page)).to.deep.equal([]);
    expect(await workbench.stored()).to.deep.equal(before);
    await workbench.pick(() => workbench.button('Choose another file').click(), sample('shop.har'));
    await workbench.dialog.getByText('This is a HAR log').waitFor();
  });

  it('imports a HAR log into history, and exports it again', async () => {
    const workbench = await fixture.open();
    await chooseFile(workbench, sample('shop.har'));
    await workbench.dialog.getByRole('radio').first().waitFor();
    expect(await accessibilityViolations(workbench.page)).to.deep.equal([]);
    await workbench.submit('Import');
    await expectTexts(workbench.history, [/stock/, /orders/]);
    await workbench.history.last().click();
    await workbench.page.getByText('9223372036854775807').waitFor();

    await workbench.button('History actions').click();
    await workbench.choose('Export as HAR…');
    const { name, buffer } = await download(workbench);
    const [{ request, response }] = JSON.parse(buffer.toString()).log.entries;
    expect(name).to.equal('verbatim-json-history.har');
    expect(request.postData.text).to.contain('18446744073709551615');
    expect(response.content.text).to.equal('{"id":9223372036854775807}');
  });

  it('offers a collection when a HAR log would push entries out of history', async () => {
    const workbench = await fixture.open();
    const entry = {
      startedDateTime: '2026-03-01T09:00:00Z',
      request: { method: 'GET', url: 'https://shop.test/' },
    };
    const entries = Array(HISTORY_LIMITS.entries + 2).fill(entry);
    await chooseFile(workbench, fileOf('busy.har', JSON.stringify({ log: { entries } })));
    const collection = workbench.dialog.getByRole('radio', { name: 'A new collection' });
    expect(await collection.isChecked()).to.equal(true);
    await workbench.dialog.getByRole('radio', { name: 'History' }).check();
    await workbench.dialog.getByText('lose its oldest 2 entries').waitFor();
    await collection.check();
    await workbench.submit('Import');
    const { history, steps } = await workbench.stored();
    expect(await workbench.tab('Collections').getAttribute('aria-selected')).to.equal('true');
    expect([history.length, steps.length]).to.deep.equal([0, entries.length]);
  });

  it('exports a collection with its secrets only on request', async () => {
    const workbench = await fixture.open();
    const request = createRequest({
      method: 'POST',
      url: 'https://shop.test/',
      auth: { kind: 'bearer', token: 'hush-0123' },
      body: { kind: 'json', text: BIG_BODY },
    });
    await workbench.add({ collections: [createCollection('Shop', [createSavedRequest('Place', request)])] });
    await workbench.tab('Collections').click();

    await workbench.act(workbench.entries.first(), 'Export for Postman…');
    await workbench.dialog.getByText('{{secret_token}}').waitFor();
    expect(await accessibilityViolations(workbench.page)).to.deep.equal([]);
    const without = await download(workbench);
    expect(without.name).to.equal('Shop.postman_collection.json');
    expect(without.buffer.toString()).to.contain('18446744073709551615').and.not.contain('hush-0123');

    await workbench.act(workbench.entries.first(), 'Export for Postman…');
    await workbench.dialog.getByRole('checkbox', { name: 'Include secrets' }).check();
    await chooseFile(workbench, await download(workbench));
    await workbench.submit('Import');
    const { steps } = await workbench.stored();
    expect(steps.map(({ step }) => step.request)).to.deep.equal([request, request]);
  });
});
