import { expect } from 'chai';
import { rowsOf } from '../browser/formats/driver';
import { eventually } from '../browser/support/eventually';
import { useFirefox } from './support/firefox';
import { press } from './support/locator';

const BODY = JSON.stringify({
  text: 'A long text wraps, and takes several lines. '.repeat(8),
  items: Array.from({ length: 60 }, (_, at) => ({ name: `item ${at} é日本`, ok: true })),
});

/** The content script does not learn that the frame is ready until `release` is called. */
const HOLD_FRAME = `if (window === top) {
  const holding = new AbortController();
  const hold = (event) => {
    event.stopImmediatePropagation();
    window.isHeld ||= event.target instanceof HTMLIFrameElement;
  };
  addEventListener('message', hold, { capture: true, signal: holding.signal });
  document.addEventListener('load', hold, { capture: true, signal: holding.signal });
  window.release = () => {
    holding.abort();
    document.querySelector('iframe').dispatchEvent(new Event('load'));
  };
}`;

const EARLY_ROWS = `document.querySelector('verbatim-first-screen')?.shadowRoot.querySelectorAll('.tree-row').length ?? 0`;

describe('the first screen in Firefox', () => {
  const firefox = useFirefox();

  async function heldTab(body, headers) {
    const page = await firefox.open('about:blank');
    await page.evaluateOnNewDocument(HOLD_FRAME);
    await page.evaluate((to) => void location.assign(to), firefox.api.serve(body, headers));
    await eventually(async () => expect(await page.evaluate('window.isHeld')).to.equal(true));
    return { page, viewer: page.frameLocator(), earlyRows: () => page.evaluate(EARLY_ROWS) };
  }

  it('is taken over pixel for pixel', async () => {
    const { page, earlyRows } = await heldTab(BODY, { 'content-security-policy': "default-src 'none'" });
    expect(await earlyRows()).to.be.above(20);
    // Below the toolbar, whose time may come later.
    const shoot = () =>
      page.screenshot({ encoding: 'base64', clip: { x: 0, y: 70, width: 900, height: 400 } });
    const early = await shoot();
    await page.evaluate('release()');
    await eventually(async () => expect(await earlyRows()).to.equal(0));
    expect((await shoot()) === early).to.equal(true);
  });

  it('loses no key', async () => {
    const { page, viewer } = await heldTab(BODY);
    await press(page, 'Control+f');
    await page.keyboard.type('item 33');
    await page.evaluate('release()');
    await viewer.getByRole('status').filter({ hasText: '1 of 1' }).waitFor();
  });

  it('shows nothing of a text that the page has decoded wrongly', async () => {
    const latin = Buffer.from('["señal",1]', 'latin1');
    const { page, viewer, earlyRows } = await heldTab(latin);
    expect(await earlyRows()).to.equal(0);
    await page.evaluate('release()');
    expect((await rowsOf(viewer)).join()).to.contain('señal');
  });
});
