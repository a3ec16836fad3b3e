import { expect } from 'chai';
import { DEFAULT_SETTINGS } from '../../core/settings/settings';
import { rowsOf, withStorage } from './formats/driver';
import { accessibilityViolations } from './support/accessibility';
import { eventually } from './support/eventually';
import { sharedExtension } from './support/extension';

const BODY = '{"b":{"c":[1]},"a":2}';

describe('settings', () => {
  let extension;
  before(async () => (extension = await sharedExtension()));
  const stored = () =>
    withStorage(extension, async () => (await chrome.storage.local.get('settings')).settings);
  const store = (settings) =>
    withStorage(extension, (value) => chrome.storage.local.set({ settings: value }), settings);
  afterEach(() => withStorage(extension, () => chrome.storage.local.remove('settings')));

  it('applies each change at once to a page that is open', async () => {
    const { page, viewer } = await extension.view(extension.api.serve(BODY));
    await rowsOf(viewer);
    const options = await extension.open('options.html');
    expect(await options.getByLabel('Theme').inputValue()).to.equal('0');
    await options.getByRole('treeitem').first().waitFor();
    expect(await accessibilityViolations(options)).to.eql([]);

    const choices = {
      Theme: 'High contrast',
      'Font size': '18 px',
      Indent: '4 spaces',
      'Opening depth': '2 levels',
      'Path syntax': 'JSON Pointer',
    };
    for (const [name, label] of Object.entries(choices))
      await options.getByLabel(name, { exact: true }).selectOption({ label });
    await options.getByLabel('Sort keys').check();
    await page.bringToFront();
    await eventually(async () => expect(await rowsOf(viewer)).to.eql(['{', '"a": 2', '"b": {', '"c": […]']));
    const row = viewer.getByRole('treeitem').nth(2);
    const look = await row.evaluate((element) => ({
      fontSize: getComputedStyle(element).fontSize,
      background: getComputedStyle(document.body).backgroundColor,
      indent: element.querySelector('.tree-indent').textContent,
    }));
    expect(look).to.eql({ fontSize: '18px', background: 'rgb(0, 0, 0)', indent: '    ' });
    await row.locator('.json-key').click();
    await eventually(async () =>
      expect(await viewer.getByRole('group', { name: 'Path' }).textContent()).to.equal('#/b'),
    );

    await options.getByRole('button', { name: 'Restore defaults' }).click();
    await eventually(async () => expect(await stored()).to.eql(DEFAULT_SETTINGS));
    await options.getByRole('button', { name: 'Undo' }).click();
    await eventually(async () => expect(await stored()).to.include({ theme: 'contrast', fontSize: 18 }));
  });

  it('adds, changes and removes the choices for sites', async () => {
    const options = await extension.open('options.html');
    const field = options.getByRole('textbox', { name: 'Site' });
    await field.fill('*.example.com');
    await field.press('Enter');
    expect(await options.getByRole('alert').textContent()).to.contain('no wildcard');
    await field.fill('localhost:3000/orders?page=2');
    await field.press('Enter');
    await options.getByLabel('Choice for http://localhost:3000').selectOption('never');
    await eventually(async () => expect((await stored()).sites).to.eql({ 'http://localhost:3000': 'never' }));
    await options.getByRole('button', { name: 'Remove http://localhost:3000' }).click();
    await eventually(async () => expect((await stored()).sites).to.eql({}));
  });

  it('keeps every one of several changes made together, and refuses a bad value', async () => {
    const options = await extension.open('options.html', {});
    const replies = await options.evaluate(
      (all) =>
        Promise.all(
          all.map((one) => chrome.runtime.sendMessage({ channel: 'settings', call: 'change', input: [one] })),
        ),
      [{ theme: 'dark' }, { fontSize: 900 }, { sortKeys: true }],
    );
    expect(replies.map(({ ok }) => ok)).to.eql([true, false, true]);
    expect(replies[1].error).to.contain('$.fontSize');
    expect(await stored()).to.eql({ ...DEFAULT_SETTINGS, theme: 'dark', sortKeys: true });
  });

  it('neither uses nor overwrites the settings of a newer version', async () => {
    const newer = { version: 2, theme: { day: 'sepia' }, indent: 4 };
    await store(newer);
    const options = await extension.open('options.html');
    expect(await options.getByRole('alert').textContent()).to.contain('newer version');
    await options.getByLabel('Theme').selectOption({ label: 'Dark' });
    await options.getByRole('button', { name: 'Dismiss' }).click();
    expect(await options.getByLabel('Theme').inputValue()).to.equal('0');
    await options.getByRole('button', { name: 'Restore defaults' }).click();
    await options.getByRole('button', { name: 'Dismiss' }).waitFor();
    expect(await stored()).to.eql(newer);
    expect(await rowsOf((await extension.view(extension.api.serve('[1]'))).viewer)).to.eql(['[', '1']);
  });
});
