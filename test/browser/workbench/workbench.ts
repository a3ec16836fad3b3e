import { readFile } from 'node:fs/promises';
import { expect } from 'chai';
import { startDemoApi } from '../../../fixtures/demo-api';
import { afterAllTests } from '../../root-hooks';
import { eventually } from '../support/eventually';
import { launchExtension } from '../support/extension';

export const variable = (name, value, secret = false) => ({ name, value, enabled: true, secret });
export const check = (subject, target, operator, expected = '') => ({
  enabled: true,
  subject,
  target,
  operator,
  expected,
});
export const capture = (variable, path) => ({ enabled: true, variable, path });

/** The workbench's controls, by their accessible names. */
export function drive(page) {
  const named = (role) => (name) => page.getByRole(role, { name, exact: true });
  const [button, tab, field] = [named('button'), named('tab'), named('textbox')];
  const dialog = page.getByRole('dialog');
  const call = async (call, ...input) => {
    const reply = await page.evaluate(
      ([call, input]) => {
        const lent = input.map((value) =>
          value?.lend ? URL.createObjectURL(new Blob([value.lend])) : value,
        );
        return chrome.runtime.sendMessage({ channel: 'library', call, input: lent });
      },
      [call, input],
    );
    if (!reply.ok) throw new Error(reply.error);
    return reply.value;
  };
  return {
    page,
    button,
    tab,
    field,
    dialog,
    call,
    url: field('URL'),
    history: named('listbox')('History').getByRole('option'),
    entries: named('tree')('Collections').getByRole('treeitem'),
    openTabs: named('navigation')('Open tabs').getByRole('listitem'),
    alert: (text) => page.getByRole('alert').filter({ hasText: text }),
    /** Stores things as an import does, and makes the first environment the active one. */
    async add({ collections = [], environments = [], history = [] }) {
      await call('add', { lend: JSON.stringify({ collections, environments, history }) });
      if (environments[0]) await call('setPreferences', { activeEnvironmentId: environments[0].id });
    },
    async send(url) {
      await field('URL').fill(url);
      await button('Send').click();
    },
    choose: (name) => page.getByRole('menu').getByText(name, { exact: true }).click(),
    async act(row, name) {
      await row.click({ button: 'right' });
      await this.choose(name);
    },
    async submit(label, name) {
      if (name) await dialog.getByRole('textbox', { name: 'Name', exact: true }).fill(name);
      await dialog.getByRole('button', { name: label, exact: true }).click();
      await dialog.waitFor({ state: 'detached' });
    },
    async pick(open, file) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
      await chooser.setFiles(file);
    },
    async backUp({ secrets }) {
      await button('Workbench menu').click();
      await this.choose('Back up everything…');
      await dialog.getByRole('checkbox').setChecked(secrets);
      const [download] = await Promise.all([page.waitForEvent('download'), this.submit('Save backup')]);
      return readFile(await download.path(), 'utf8');
    },
    /** Every store's values, with each blob as its text. */
    stored: () => page.evaluate(`(${READ_DATABASE})()`),
  };
}

// As text, because the test runner's compiler adds calls to named functions that a page does not have.
const READ_DATABASE = `async () => {
  const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await result(indexedDB.open('verbatim-json'));
  const stores = {};
  for (const name of database.objectStoreNames)
    stores[name] = await result(database.transaction(name).objectStore(name).getAll());
  database.close();
  for (const entry of stores.history) if (entry.body) entry.body = await entry.body.text();
  return stores;
}`;

export function expectTexts(locator, texts) {
  return eventually(async () => {
    const shown = (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
    expect(shown).to.have.length(texts.length, shown.join(' | '));
    texts.forEach((text, at) =>
      text instanceof RegExp ? expect(shown[at]).to.match(text) : expect(shown[at]).to.equal(text),
    );
  });
}

export const expectValue = (field, value) =>
  eventually(async () => expect(await field.evaluate((box) => box.value)).to.equal(value));

let shared;

/** A browser of these tests' own, since each of them starts from empty storage. Call it in a `describe`. */
export function useWorkbench() {
  const fixture = {
    async open(hash = '') {
      const workbench = drive(await fixture.extension.open(`workbench.html${hash}`));
      await workbench.call('prepare');
      return workbench;
    },
    async reset() {
      const { closeTabs, open } = fixture.extension;
      await closeTabs();
      const page = await open('manifest.json', {});
      await page.evaluate(async () => {
        await chrome.storage.local.remove('settings');
        await new Promise((resolve) => (indexedDB.deleteDatabase('verbatim-json').onsuccess = resolve));
      });
      await page.close();
    },
  };
  before(async () => {
    shared ??= Promise.all([launchExtension(), startDemoApi()]).then(([extension, api]) => {
      afterAllTests.push(() => Promise.all([extension.context.close(), api.close()]));
      return { extension, api };
    });
    Object.assign(fixture, await shared);
  });
  afterEach(() => fixture.reset());
  return fixture;
}
