import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { createCollection } from '../../../core/saved/collection';
import { drive, expectTexts, expectValue, useWorkbench } from './workbench';

const frozen = (name) => readFileSync(new URL(`../../formats/${name}`, import.meta.url), 'utf8');
const BACKUP = frozen('backup-v1.json');

const asFile = (text) => ({ name: 'backup.json', mimeType: 'application/json', buffer: Buffer.from(text) });
const contentOf = (text) => ({ ...JSON.parse(text), createdAt: undefined });

function changed(change) {
  const backup = JSON.parse(BACKUP);
  change(backup);
  return JSON.stringify(backup);
}

describe('a backup', () => {
  const fixture = useWorkbench();

  async function restore(bench, text) {
    await bench.pick(() => bench.button('Import').click(), asFile(text));
    await bench.submit('Restore');
  }

  it('of version 1 is restored whole, and backs up as the same again', async () => {
    const bench = await fixture.open();
    await restore(bench, BACKUP);
    await restore(bench, BACKUP);
    expect(contentOf(await bench.backUp({ secrets: true }))).to.deep.equal({
      ...contentOf(BACKUP),
      version: 2,
      // Settings that version 1 lacks have their defaults.
      settings: { ...contentOf(BACKUP).settings, wrap: true, lineBreaks: false },
    });
    await bench.tab('Site rules').click();
    await bench.page.getByText('Shop mocks').first().waitFor();
  });

  it('leaves secrets out, and restoring it keeps the stored ones and all that is newer', async () => {
    const bench = await fixture.open('#collections');
    await restore(bench, BACKUP);
    const withoutSecrets = await bench.backUp({ secrets: false });
    const bodies = JSON.parse(withoutSecrets).history.map(({ body = '' }) => atob(body));
    expect(BACKUP).to.include('sample-secret');
    expect(withoutSecrets + bodies.join()).not.to.include('sample-secret');

    await bench.add({ collections: [createCollection('Newer')] });
    await restore(bench, withoutSecrets);
    const { environments, outline } = await bench.stored();
    expect(environments).to.deep.equal(JSON.parse(BACKUP).environments);
    expect(outline[0].map(({ name }) => name)).to.deep.equal(['Shop', 'Newer']);
    expect(outline[0][0].variables).to.deep.equal(JSON.parse(BACKUP).collections[0].variables);
  });

  it('is refused, with its cause and no change, if it is newer or damaged', async () => {
    const bench = await fixture.open();
    const before = await bench.stored();
    const cases = [
      [changed((backup) => (backup.version = 1000)), /This backup came from a newer version/],
      [
        changed((backup) => (backup.records[0].version = 1000)),
        /site rules in this backup came from a newer/,
      ],
      [
        changed((backup) => delete backup.collections[0].items[0].request.url),
        /items\[0]\.request\.url is missing/,
      ],
      [BACKUP.slice(0, 900), /not a whole backup/],
    ];
    for (const [text, cause] of cases) {
      await bench.pick(() => bench.button('Import').click(), asFile(text));
      await bench.alert(cause).waitFor();
    }
    expect(await bench.stored()).to.deep.equal(before);
  });
});

describe('a database', () => {
  const fixture = useWorkbench();

  async function openWith(version) {
    const page = await fixture.extension.open('manifest.json', {});
    await page.evaluate(
      async ([version, stores]) => {
        await new Promise((resolve) => (indexedDB.deleteDatabase('verbatim-json').onsuccess = resolve));
        const opening = indexedDB.open('verbatim-json', version);
        opening.onupgradeneeded = () => {
          for (const [name, { keyPath, indexes = [], values }] of Object.entries(stores)) {
            const store = opening.result.createObjectStore(name, { keyPath });
            for (const index of indexes) store.createIndex(index, index);
            for (const value of values)
              store.put(
                value.body ? { ...value, body: new Blob([value.body]) } : value,
                keyPath ? undefined : 'only',
              );
          }
        };
        await new Promise((resolve) => (opening.onsuccess = resolve));
        opening.result.close();
      },
      [version, JSON.parse(frozen(`database-v${version}.json`))],
    );
    return drive(await fixture.extension.open('workbench.html'));
  }

  it('of version 1 opens with its history, collections, environments and drafts', async () => {
    const bench = await openWith(1);
    await expectTexts(bench.openTabs, ['GET New request', 'POST Place an order']);
    await bench.history.filter({ hasText: '201' }).click();
    await bench.page.getByRole('tree').getByText('18446744073709551615').waitFor();
    await expectValue(bench.page.getByRole('combobox', { name: 'Environment' }), 'staging');
    const { collections, records } = JSON.parse(BACKUP);
    expect(JSON.parse(await bench.backUp({ secrets: true }))).to.deep.include({ collections, records });
  });

  it('of version 2 opens with its scripts still allowed, its auth, examples and globals', async () => {
    const bench = await openWith(2);
    await bench.openTabs.filter({ hasText: 'Change a book' }).getByText('Change a book').click();
    await bench.tab('Scripts').click();
    expect(await bench.page.getByRole('checkbox', { name: 'Run scripts' }).isChecked()).to.equal(true);
    const { collections, environments, history } = JSON.parse(frozen('backup-v2.json'));
    expect(JSON.parse(await bench.backUp({ secrets: true }))).to.deep.include({
      collections,
      environments,
      history,
    });
  });
});
