import { randomBytes } from 'node:crypto';
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect } from 'chai';
import { createRequest } from '../../../core/http/request';
import { createCollection, createSavedRequest } from '../../../core/saved/collection';
import { createEnvironment } from '../../../core/saved/environment';
import { eventually } from '../support/eventually';
import { launchExtension } from '../support/extension';
import { drive, expectTexts, expectValue, useWorkbench, variable } from './workbench';

const saved = (name) => createSavedRequest(name, createRequest({ url: `{{base}}/${name}` }));
const urlsIn = ({ steps }) => steps.map(({ step }) => step.request.url);

/** The browser remembers for a while how much room it saw, so the quota is small from the start. */
const SMALL_QUOTA = 1_000_000;

/** Chromium ignores a quota for an extension with `unlimitedStorage`, so this runs a copy without it. */
async function withLimitedStorage(use) {
  const folder = await mkdtemp(path.join(tmpdir(), 'verbatim-json-'));
  await cp(new URL('../../../dist', import.meta.url), folder, { recursive: true });
  const manifest = JSON.parse(await readFile(path.join(folder, 'manifest.json'), 'utf8'));
  manifest.permissions = manifest.permissions.filter((name) => name !== 'unlimitedStorage');
  await writeFile(path.join(folder, 'manifest.json'), JSON.stringify(manifest));
  const {
    context,
    extensionOrigin: origin,
    open,
  } = await launchExtension({ args: [`--load-extension=${folder}`] });
  try {
    const page = await open('workbench.html#collections');
    const session = await context.newCDPSession(page);
    const setQuota = (quotaSize) => session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
    await setQuota(SMALL_QUOTA);
    await use(drive(page), setQuota);
  } finally {
    await context.close();
    await rm(folder, { recursive: true });
  }
}

describe('stored work', () => {
  const fixture = useWorkbench();

  it('keeps every write of two tabs that save at once', async () => {
    const tabs = [await fixture.open('#collections'), await fixture.open('#collections')];
    const collection = createCollection('Shared');
    const environment = createEnvironment('Shared');
    await tabs[0].add({ collections: [collection], environments: [environment] });
    await Promise.all(
      Array.from({ length: 12 }, (_, at) => [
        tabs[at % 2].call(
          'insert',
          { lend: JSON.stringify(saved(`r${at}`)) },
          { parentId: collection.id },
          'first',
        ),
        tabs[at % 2].call('saveVariables', environment.id, [], [variable(`v${at}`, '1')]),
      ]).flat(),
    );
    for (const tab of tabs) await tab.entries.nth(12).waitFor();
    const stored = await tabs[0].stored();
    expect(stored.steps).to.have.length(12);
    expect(stored.environments[0].variables).to.have.length(12);
  });

  it('asks before one tab overwrites what another saved', async () => {
    const [one, other] = [await fixture.open('#collections'), await fixture.open('#collections')];
    await one.add({ collections: [createCollection('Shop', [saved('cart')])] });
    for (const [at, tab] of [one, other].entries()) {
      await tab.entries.nth(1).click();
      await expectValue(tab.url, '{{base}}/cart');
      await tab.url.fill(`{{base}}/edit-${at}`);
    }
    await one.button('Save').click();
    await one.page.getByText('Request saved').waitFor();
    await other.button('Save').click();
    await other.button('Save as a copy…').click();
    await other.submit('Save');
    expect(urlsIn(await one.stored())).to.have.members(['{{base}}/edit-0', '{{base}}/edit-1']);
  });

  it('finishes a write during which the service worker is stopped', async () => {
    const bench = await fixture.open();
    await bench.url.fill('{{base}}/kept');
    await bench.button('Save').click();
    await bench.dialog.waitFor();
    // A transaction that is held open keeps the service worker's write waiting while it is stopped.
    await bench.page
      .evaluate(`indexedDB.open('verbatim-json').onsuccess = ({ target: { result: database } }) => {
      const store = database.transaction('outline', 'readwrite').objectStore('outline');
      const hold = () => (store.count().onsuccess = () => (globalThis.held === false ? database.close() : hold()));
      globalThis.held = true;
      hold();
    }`);
    await eventually(async () => expect(await bench.page.evaluate('globalThis.held')).to.equal(true));
    await bench.dialog.getByRole('button', { name: 'Save' }).click();
    await bench.dialog.locator('[aria-busy=true]').waitFor();
    await fixture.extension.stopServiceWorker(bench.page);
    await bench.page.evaluate('globalThis.held = false');
    await expectTexts(bench.entries, ['My requests 1', 'GET /kept']);
    expect(urlsIn(await bench.stored())).to.deep.equal(['{{base}}/kept']);
  });

  it('says that storage is full, loses nothing, and goes on when there is room', async () => {
    await withLimitedStorage(async (bench, setQuota) => {
      await bench.add({ collections: [createCollection('Shop', [saved('cart')])] });
      await bench.entries.nth(1).click();
      await expectValue(bench.url, '{{base}}/cart');
      const url = fixture.api.serve(`["arrived","${randomBytes(SMALL_QUOTA).toString('hex')}"]`);
      await setQuota(1);
      await bench.send(url);
      await bench.page.getByRole('tree').getByText('arrived').waitFor();
      await bench.alert(/not added to history. Storage is full/).waitFor();
      await bench.alert(/A reload would lose this draft/).waitFor();
      await bench.button('Save').click();
      await bench.alert(/^Storage is full/).waitFor();
      const stored = await bench.stored();
      expect(urlsIn(stored)).to.deep.equal(['{{base}}/cart']);
      expect(stored).to.deep.include({ history: [], summaries: [] });

      await setQuota(undefined);
      await bench.button('Save').click();
      await bench.alert(/A reload would lose this draft/).waitFor({ state: 'detached' });
      expect(urlsIn(await bench.stored())).to.deep.equal([url]);
    });
  });

  it('refuses a database from a newer version, leaves it as it is, and still sends', async () => {
    const { api, extension } = fixture;
    const before = await fixture.open();
    await before.add({ collections: [createCollection('Shop', [saved('cart')])] });
    await before.page.evaluate(
      () =>
        new Promise(
          (resolve) =>
            (indexedDB.open('verbatim-json', 1000).onsuccess = ({ target }) =>
              resolve(target.result.close())),
        ),
    );
    const stored = await before.stored();

    const bench = drive(await extension.open('workbench.html#collections'));
    await bench
      .alert(/newer version.*Nothing was changed/)
      .first()
      .waitFor();
    await bench.send(api.serve('["sent anyway"]'));
    await bench.page.getByRole('tree').getByText('sent anyway').waitFor();
    await bench.alert(/not added to history.*newer version/).waitFor();
    expect(await bench.stored()).to.deep.equal(stored);
  });
});
