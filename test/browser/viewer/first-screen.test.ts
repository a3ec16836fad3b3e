import { expect } from 'chai';
import { generate } from '../../../fixtures/generate';
import { rowsOf, withStorage } from '../formats/driver';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';

const LONG = 'A long text wraps, and takes several lines. '.repeat(8);
/** No time or colour, whose hints follow the first rows. */
const BODY = `{"id":12345678901234567890,"link":"https://shop.example/a","text":"${LONG}","odd":"a\\n\\u200b\\"é日本",
"inner":"{\\"a\\":1}","id":[],"items":${JSON.stringify(Array.from({ length: 60 }, (_, at) => ({ name: `item ${at}`, ok: true })))}}`;
const STRICT = {
  'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'; trusted-types 'none'",
};

/** The viewer's frame waits with its worker's answers until `release` is called in it. */
const HOLD_FRAME = `if (location.pathname === '/viewer.html') {
  const held = new Promise((resolve) => (self.release = resolve));
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...input) {
    self.isHeld = true;
    held.then(() => post.apply(this, input));
  };
}`;

/** Runs in a blank page. Counts the pixels that differ. */
async function countDifferences(pictures) {
  const [one, other] = await Promise.all(
    pictures.map(async (base64) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    }),
  );
  return one.filter((pixel, at) => pixel !== other[at]).length;
}

describe('the first screen', () => {
  let extension, api;
  before(async () => ({ api } = extension = await sharedExtension()));

  async function heldTab() {
    const page = await extension.context.newPage();
    await page.addInitScript(HOLD_FRAME);
    const screen = page.locator('verbatim-first-screen');
    const viewer = page.frameLocator('iframe');
    return {
      page,
      screen,
      viewer,
      async go(url) {
        await (url ? page.goto(url, { waitUntil: 'commit' }) : page.reload({ waitUntil: 'commit' }));
        await eventually(async () => expect(await page.frames()[1].evaluate('self.isHeld')).to.equal(true));
      },
      async release() {
        await page.frames()[1].evaluate('release()');
        await screen.waitFor({ state: 'detached' });
      },
      async click(locator) {
        const { x, y, width, height } = await locator.boundingBox();
        await page.mouse.click(x + width / 2, y + height / 2);
      },
    };
  }

  async function expectSamePixels({ page, screen, release }, name) {
    expect(await screen.locator('.tree-row').count(), name).to.be.above(10);
    // Only a service worker that is slow to hear of the body's end leaves the time out.
    const mask = [screen, page.frameLocator('iframe')].map((root) => root.locator('.status-chip-figures'));
    const isTimed = /s$/.test(await mask[0].textContent());
    const shoot = async () => (await page.screenshot({ mask: isTimed ? [] : mask })).toString('base64');
    const before = await shoot();
    await release();
    const pictures = [before, await shoot()];
    expect(await extension.context.pages()[0].evaluate(countDifferences, pictures), name).to.equal(0);
  }

  it('is taken over pixel for pixel, under a strict policy too', async () => {
    const tab = await heldTab();
    await tab.go(api.serve(BODY, { ...STRICT, 'set-cookie': 'session=secret' }));
    expect(await tab.page.getByRole('tree').count(), 'trees in the page').to.equal(0);
    expect(await tab.screen.evaluate(({ shadowRoot }) => shadowRoot.innerHTML)).not.to.contain('secret');
    await expectSamePixels(tab, 'light');
    const pageColour = () => getComputedStyle(document.documentElement).getPropertyValue('--bg');
    expect(await tab.page.evaluate(pageColour), "the viewer's styles in the page").to.equal('');

    await tab.page.emulateMedia({ colorScheme: 'dark' });
    await tab.page.setViewportSize({ width: 600, height: 500 });
    await tab.go(api.serve(BODY));
    await expectSamePixels(tab, 'dark and narrow');
  });

  it("follows the user's settings", async () => {
    const settings = {
      theme: 'contrast',
      fontSize: 16,
      indent: '\t',
      openDepth: 2,
      sortKeys: true,
      wrap: false,
    };
    await withStorage(extension, (settings) => chrome.storage.local.set({ settings }), {
      ...settings,
      pathSyntax: 'javascript',
    });
    try {
      const tab = await heldTab();
      await tab.go(api.serve(BODY));
      await expectSamePixels(tab, 'settings');
    } finally {
      await withStorage(extension, () => chrome.storage.local.remove('settings'));
    }
  });

  it('loses no key or click, and opens at the kept place next time', async () => {
    const tab = await heldTab();
    const { page, screen, viewer } = tab;
    const url = api.serve(BODY);
    await tab.go(url);
    await tab.click(screen.locator('.tree-arrow').nth(3));
    await page.keyboard.press('Control+f');
    await page.keyboard.type('item 33x');
    await page.keyboard.press('Backspace');
    await tab.release();
    await viewer.getByRole('status').getByText('1 of 1').waitFor();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Home');
    await viewer.getByRole('treeitem', { expanded: false }).getByText('item 0').waitFor();

    await page.keyboard.press('End');
    const session = () =>
      withStorage(extension, async () => JSON.stringify(await chrome.storage.session.get('places')));
    await eventually(async () => expect(await session()).to.contain('"selected":["items",59,"ok"]'));
    await page.bringToFront();
    await extension.stopServiceWorker(page);
    await page.mouse.move(0, 0);
    await tab.go();
    await expectSamePixels(tab, 'at the end');
  });

  it('passes on scrolling, and a click on a button', async () => {
    const tab = await heldTab();
    await extension.context.grantPermissions(['clipboard-read']);
    await tab.go(api.serve(BODY));
    await tab.click(tab.screen.getByText('text', { exact: true }));
    await tab.page.mouse.wheel(0, 400);
    await eventually(async () =>
      expect(await tab.screen.locator('.tree').evaluate((tree) => tree.scrollTop)).to.equal(400),
    );
    await tab.click(tab.screen.getByText('Copy path'));
    await tab.release();
    await tab.viewer.getByText('Path copied').waitFor();
    expect(await tab.page.evaluate(() => navigator.clipboard.readText())).to.equal('$.text');
    expect(await tab.viewer.getByRole('tree').evaluate((tree) => tree.scrollTop)).to.equal(400);
  });

  it('shows the start of a large text, and leaves to the viewer a text that gets a notice', async () => {
    const tab = await heldTab();
    const shown = async (root) => (await root.locator('.tree-row').allTextContents()).slice(0, 30);
    await tab.go(api.serve(generate('records', 1e6)));
    const early = await shown(tab.screen);
    await tab.release();
    expect(early)
      .to.have.length(30)
      .and.to.eql(await shown(tab.viewer));

    await tab.go(api.serve('[1,] // note'));
    expect(await shown(tab.screen)).to.eql([]);
    await tab.release();
    expect(await rowsOf(tab.viewer)).to.eql(['[', '1']);
  });
});
