import { expect } from 'chai';
import { rowsOf } from './formats/driver';
import { accessibilityViolations } from './support/accessibility';
import { eventually } from './support/eventually';
import { sharedExtension } from './support/extension';

const HOSTS = {
  'a frame': {},
  'a sandboxed page': { 'content-security-policy': "sandbox; default-src 'none'" },
};

for (const [host, headers] of Object.entries(HOSTS))
  describe(`the palette, the sheet of keys and the menu in ${host}`, () => {
    let extension, page, viewer;
    const isFramed = host === 'a frame';
    beforeEach(async () => {
      extension = await sharedExtension();
      ({ page, viewer } = await extension.view(extension.api.serve('{"a":{"b":1}}', headers)));
      if (!isFramed) viewer = page;
      await rowsOf(viewer);
      await viewer.getByRole('tree').focus();
    });
    // A sandbox lets no script of the test run timers, which axe needs.
    const checkAccessibility = async () =>
      isFramed && expect(await accessibilityViolations(page, page.frames()[1])).to.eql([]);

    it('runs the command that is typed, and gives the focus back', async () => {
      await page.keyboard.press('ControlOrMeta+k');
      const field = viewer.getByRole('combobox', { name: 'Command' });
      await field.waitFor();
      await checkAccessibility();
      await field.fill('zzz');
      await viewer.getByText('No command fits “zzz”').waitFor();
      await field.fill('all fold');
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('ArrowUp');
      await page.keyboard.press('Enter');
      await eventually(async () => expect(await rowsOf(viewer)).to.eql(['{', '"a": {b: 1}']));
      await page.keyboard.press('+');
      await eventually(async () => expect(await rowsOf(viewer)).to.have.length(3));

      await page.keyboard.press('ControlOrMeta+k');
      await field.fill('search');
      await page.keyboard.press('Enter');
      await page.keyboard.type('b');
      expect(await viewer.getByRole('searchbox', { name: 'Search' }).inputValue()).to.equal('b');
    });

    it('lists the keys', async () => {
      await page.keyboard.press('?');
      const sheet = viewer.getByRole('dialog', { name: 'Keyboard shortcuts' });
      await sheet.waitFor();
      expect(await sheet.locator('dt:text-is("Next row") + dd kbd').allTextContents()).to.eql(['↓', 'j']);
      await checkAccessibility();
      await page.keyboard.press('Escape');
      await sheet.waitFor({ state: 'detached' });
    });

    it('opens the settings and the workbench', async () => {
      for (const [name, file] of [
        ['Settings', 'options.html'],
        ['Open the workbench', 'workbench.html'],
      ]) {
        await page.bringToFront();
        await viewer.getByRole('button', { name: 'Menu' }).click();
        await viewer.getByRole('menuitem', { name }).click();
        const urls = () => extension.context.pages().map((one) => one.url());
        await eventually(() => expect(urls()).to.include(`${extension.extensionOrigin}/${file}`));
      }
    });
  });
