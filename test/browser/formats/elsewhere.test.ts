import { expect } from 'chai';
import { sharedExtension } from '../support/extension';
import { expectShown, popupOver } from './driver';

const TEXT = '{"w":"señal 水","id":9223372036854775807}';
const ROWS = ['{', '"w": "señal 水"', '"id": 9223372036854775807'];
const HTML = { 'content-type': 'text/html; charset=utf-8' };

describe('JSON in other places', () => {
  let extension, api;
  before(async () => ({ api } = extension = await sharedExtension()));

  async function tabOpenedBy(act) {
    const opened = extension.context.waitForEvent('page');
    await act();
    return opened;
  }
  const openFromPopup = async (page, name) => {
    const popup = await popupOver(extension, page);
    return tabOpenedBy(() => popup.getByRole('button', { name }).click());
  };

  /** No driver reaches the browser's menu, so this fires its event. Updating an entry fails unless it is there. */
  async function chooseInMenu(info, page) {
    await page.bringToFront();
    const click = async (info) => {
      await chrome.contextMenus.update(info.menuItemId, {});
      const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
      chrome.contextMenus.onClicked.dispatch(info, tab);
    };
    return tabOpenedBy(() => extension.context.serviceWorkers().at(-1).evaluate(click, info));
  }

  it('shows a blob: tab, and the popup says so', async () => {
    const app = await extension.open(api.serve('<!doctype html>', HTML), {});
    const page = await tabOpenedBy(() =>
      app.evaluate(
        (text) => void open(URL.createObjectURL(new Blob([text], { type: 'application/json' }))),
        TEXT,
      ),
    );
    await expectShown(page.frameLocator('iframe'), { rows: ROWS });
    const popup = await popupOver(extension, page);
    await popup.getByText('This page is already shown as JSON.').waitFor();
    expect(await popup.getByRole('button', { name: 'Show this page as JSON' }).isDisabled()).to.equal(true);
  });

  it('opens each JSON frame of a page, with no request', async () => {
    const urls = [
      api.serve(TEXT),
      api.serve(TEXT, { 'content-type': 'text/plain' }).replace('127.0.0.1', 'localhost'),
    ];
    const frames = [...urls, api.serve('<p>An advert', HTML)].map((url) => `<iframe src="${url}"></iframe>`);
    const page = await extension.open(api.serve(`<!doctype html>${frames.join('')}`, HTML), {});
    const requests = api.received.length;
    for (const url of urls)
      await expectShown(await openFromPopup(page, `Open the frame ${new URL(url).pathname}`), { rows: ROWS });
    const buttons = (await popupOver(extension, page)).getByRole('button', { name: 'Open the frame' });
    await buttons.first().waitFor();
    expect(await buttons.count()).to.equal(2);
    expect(api.received).to.have.length(requests);
  });

  it('opens selected text from the popup and from the context menu', async () => {
    const markup = '<!doctype html><h1>Log</h1><p>{"n":1}<br>&nbsp;&nbsp;{"n":"a&nbsp;b"}</p>';
    const page = await extension.open(api.serve(markup, HTML), {});
    await page.locator('p').selectText();
    const shown = { rows: ['[', '{', '"n": 1', '{', '"n": "a\\u00a0b"'], note: /JSON Lines/ };
    await expectShown(await openFromPopup(page, 'Open the selected text'), shown);

    await expectShown(await chooseInMenu({ menuItemId: 'open-selection', selectionText: '0' }, page), shown);
  });

  it('opens a data: tab from the context menu', async () => {
    const pageUrl = `data:application/json;base64,${Buffer.from(TEXT).toString('base64')}`;
    const page = await extension.open(pageUrl, {});
    await expectShown(await chooseInMenu({ menuItemId: 'open-data-url', pageUrl }, page), { rows: ROWS });
  });
});
