// Regenerates the pictures in docs/images from the built extension and the demo API.
import path from 'node:path';
import { startDemoApiOnUsualPort } from '../fixtures/demo-api';
import { runProgram } from '../scripts/run-program';
import { chooseTheme, openDevtools } from './browser/devtools/open-panel';
import { launchExtension } from './browser/support/extension';

const IMAGES = path.resolve(import.meta.dirname, '../docs/images');
const SCALE = 1.5;
const named = (within, role, name) => within.getByRole(role, { name, exact: true });
const whole = (within, text) =>
  within.locator('[role=tree]:not([aria-busy=true])', { hasText: text }).waitFor();

async function openProducts({ view }, origin) {
  const opened = await view(`${origin}/products`);
  await opened.page.setViewportSize({ width: 1100, height: 480 });
  await whole(opened.viewer, 'Walnut');
  return opened;
}

/** Each scene opens a tab, uses it as a person would, and returns it. */
const SCENES = {
  async viewer({ view }, origin) {
    const { page, viewer } = await view(`${origin}/sample`);
    await whole(viewer, '9007199254740993');
    await named(viewer, 'button', 'Resend with edits').click();
    await named(viewer, 'textbox', 'URL').fill(`${origin}/sample?currency=EUR&include=items,shipment`);
    await named(viewer, 'searchbox', 'Search').fill('price');
    await viewer
      .getByRole('status')
      .getByText(/^1 of \d+$/)
      .waitFor();
    await viewer.getByRole('treeitem').getByText('3.10').click();
    return page;
  },

  async workbench({ open }, origin) {
    const page = await open('workbench.html');
    for (const [target, text] of [
      ['/sample', '9007199254740993'],
      ['/broken/unavailable', 'restocking'],
      ['/products?category=pens&limit=5', 'pens'],
    ]) {
      await named(page, 'textbox', 'URL').fill(origin + target);
      await named(page, 'button', 'Send').click();
      await whole(page, text);
    }
    await named(page, 'listbox', 'History').getByRole('option').nth(2).waitFor();
    return page;
  },

  async devtools({ open, context }, origin) {
    const app = await open(`${origin}/app`, { waitUntil: 'networkidle' });
    const { devtools, showPanel } = await openDevtools(context, app);
    for (const button of ['#place', '#dashboard']) await app.locator(button).click();
    const panel = await showPanel();
    await devtools.setViewportSize({ width: 1280, height: 440 });
    await panel.getByRole('option', { name: '/sample' }).waitFor();
    await panel.getByRole('option', { name: 'Customer' }).click();
    await whole(panel, '9007199254740993');
    return devtools;
  },

  'walk-open': async (extension, origin) => (await openProducts(extension, origin)).page,

  async 'walk-resend'(extension, origin) {
    const { page, viewer } = await openProducts(extension, origin);
    await named(viewer, 'button', 'Resend with edits').click();
    await named(viewer, 'textbox', 'URL').fill(`${origin}/products?category=pens`);
    await named(viewer, 'button', 'Send').click();
    await viewer.getByText('Resent', { exact: true }).waitFor();
    await whole(viewer, 'Fineliner');
    return page;
  },

  // Last, since the page would open again where this scrolls to.
  async 'walk-find'(extension, origin) {
    const { page, viewer } = await openProducts(extension, origin);
    await named(viewer, 'searchbox', 'Search').fill('notebook');
    await viewer.getByRole('status').getByText('1 of 1').waitFor();
    await viewer.getByRole('treeitem').getByText('12', { exact: true }).click();
    await named(viewer, 'group', 'Path').getByText('.price').waitFor();
    return page;
  },
};

await runProgram(async () => {
  const api = await startDemoApiOnUsualPort();
  const extension = await launchExtension({
    viewport: { width: 1280, height: 800 },
    deviceScaleFactor: SCALE,
    // Emulation alone leaves the viewer's frame, which is in another process, blurred.
    args: [`--force-device-scale-factor=${SCALE}`],
  });
  try {
    for (const [name, arrange] of Object.entries(SCENES)) {
      const page = await arrange(extension, api.origin);
      await page.mouse.move(0, 0);
      for (const colorScheme of ['light', 'dark']) {
        const file = path.join(IMAGES, `${name}-${colorScheme}.png`);
        await page.emulateMedia({ colorScheme });
        if (name === 'devtools')
          await page.evaluate(chooseTheme, colorScheme === 'dark' ? 'dark' : 'default');
        // The other frames follow a moment later.
        await page.waitForTimeout(300);
        await page.screenshot({ path: file, animations: 'disabled' });
        console.log(path.relative('.', file));
      }
      await page.close();
    }
  } finally {
    await Promise.all([extension.context.close(), api.close()]);
  }
});
