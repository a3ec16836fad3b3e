import { readFile } from 'node:fs/promises';
import { expect } from 'chai';
import { ask, SANDBOX } from '../query/ask';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';

const D = JSON.stringify(Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`k${at}`, at])));
const PEOPLE = '[{"name":"Bo","age":3},{"name":"Al","age":4}]';
const HOSTS = { 'in a frame': {}, 'under a sandbox': SANDBOX };

const tab = ({ viewer }, name) => viewer.getByRole('tab', { name, exact: true });

/** A URL whose answer is made anew for each request. */
async function answering(answer, headers = {}) {
  const { api } = await sharedExtension();
  return api.route(({ request, response }) =>
    response.writeHead(200, { 'content-type': 'application/json', ...headers }).end(answer(request)),
  );
}

async function resend(reader, url) {
  await reader.button('Resend with edits').click();
  await reader.viewer.getByRole('textbox', { name: 'URL' }).fill(url);
  await reader.button('Send').click();
  await reader.button('Show original').waitFor();
}

async function saved({ page, press }) {
  const [download] = await Promise.all([page.waitForEvent('download'), press('ControlOrMeta+s')]);
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
}

/** The text that a window shows while the browser prints it. */
async function onPaper(page, frame = page.mainFrame()) {
  await page.emulateMedia({ media: 'print' });
  const text = await frame.evaluate(() => {
    dispatchEvent(new Event('beforeprint'));
    const shown = document.documentElement.innerText;
    dispatchEvent(new Event('afterprint'));
    return shown;
  });
  await page.emulateMedia({ media: null });
  return text;
}

const pagesOf = async (page) => (await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g).length;

describe('keeping a document', () => {
  it('saves the response that is shown with Ctrl+S, be it JSON or not', async () => {
    const { api } = await sharedExtension();
    const url = await answering((request) => `{"p":${request.target.at(-1)}.0}`);
    const reader = await ask(`${url}?p=1`);
    await resend(reader, `${url}?p=2`);
    await reader.row('2.0').waitFor();
    expect((await saved(reader)).text).to.equal('{"p":2.0}');
    await reader.viewer
      .getByRole('textbox', { name: 'URL' })
      .fill(api.serve('plain', { 'content-type': 'text/plain' }));
    await reader.button('Send').click();
    await reader.button('Save response').waitFor();
    expect((await saved(reader)).text).to.equal('plain');
    await reader.button('Show original').click();
    await reader.row('1.0').waitFor();
    expect((await saved(reader)).text).to.equal('{"p":1.0}');
  });

  for (const [host, headers] of Object.entries(HOSTS)) {
    it(`prints every row of each view, and no controls, ${host}`, async () => {
      const reader = await ask(D, headers);
      const prints = (pattern, count) =>
        eventually(async () => {
          const text = await onPaper(reader.page);
          expect(text.match(pattern)).to.have.length(count);
          expect(text).not.to.match(/Resend|Copy path|Tree/);
        });
      await prints(/^"k\d+": \d+,?$/gm, 300);
      expect(await pagesOf(reader.page)).to.be.within(4, 8);
      await tab(reader, 'Raw').click();
      await prints(/"k\d+":\d+/g, 300);
      await tab(reader, 'Table').click();
      await prints(/^k\d+\t\d+$/gm, 300);
      await tab(reader, 'Tree').click();
      await reader.field.fill('$[?@ < 200]');
      await prints(/^\d+,?$/gm, 200);
    });

    it(`keeps the view, search and query over a reload, but not for another tab, ${host}`, async () => {
      const reader = await ask(PEOPLE, headers);
      await reader.searchbox.fill('Al');
      await reader.field.fill('$[?@.age > 3]');
      await reader.viewer.getByText('1 result').waitFor();
      await tab(reader, 'Table').click();
      await reader.viewer.getByRole('gridcell', { name: 'Al' }).waitFor();
      await reader.page.reload();
      await reader.viewer.getByText('1 result').waitFor();
      await reader.viewer.getByRole('gridcell').locator('mark', { hasText: 'Al' }).waitFor();
      expect([await reader.searchbox.inputValue(), await reader.field.inputValue()]).to.eql([
        'Al',
        '$[?@.age > 3]',
      ]);
      const other = await ask(reader.url, headers);
      await other.row('"Bo"').waitFor();
      expect(await other.searchbox.inputValue()).to.equal('');
    });

    it(`takes keys in the table that a reload brings back, ${host}`, async () => {
      const reader = await ask(PEOPLE, headers);
      await tab(reader, 'Table').click();
      await reader.viewer.getByRole('gridcell', { name: 'Al' }).waitFor();
      await reader.page.reload();
      await reader.viewer.locator('[role=grid]:focus').waitFor();
      await reader.page.keyboard.press('r');
      await reader.viewer.getByRole('region', { name: 'Raw text' }).waitFor();
    });

    it(`compares with the previous load, ${host}`, async () => {
      let loads = 0n;
      const reader = await ask(
        await answering(() => `{"id":${9007199254740992n + loads++}}`, headers),
        headers,
      );
      await tab(reader, 'Changes').click();
      await reader.viewer.getByText('Choose what to compare with').waitFor();
      await eventually(async () => expect(await keptLoads()).to.include(reader.url));
      await reader.page.reload();
      await reader.viewer.getByRole('option').getByText('9007199254740993').waitFor();
      await reader.viewer.getByRole('option').getByText('9007199254740992').waitFor();
      await reader.viewer.getByText(/^Since the previous load/).waitFor();
    });
  }

  it('says where a printout stops', async () => {
    const reader = await ask(JSON.stringify(Array(20_000).fill(7)));
    await eventually(async () => {
      const text = await onPaper(reader.page);
      expect(text).to.contain('only the start: a printout holds 10,000 rows');
      expect(text.match(/^7,$/gm)).to.have.length(9999);
    });
  });

  it('prints a resent response from the frame, and keeps it from the page', async () => {
    const { api } = await sharedExtension();
    const reader = await ask('{"first":1}');
    await resend(reader, api.serve(D));
    await reader.row('"k0"').waitFor();
    await eventually(async () => expect(await onPaper(reader.page)).to.contain('must not see this'));
    await reader.frame().evaluate(() => (window.print = () => (document.title = 'printing')));
    await reader.press('ControlOrMeta+p');
    await eventually(async () => expect(await reader.frame().title()).to.equal('printing'));
    expect(await onPaper(reader.page, reader.frame())).to.contain('"k299": 299');
    expect(await onPaper(reader.page)).not.to.contain('k299');
  });
});

async function keptLoads() {
  const [serviceWorker] = (await sharedExtension()).context.serviceWorkers();
  const keys = await serviceWorker.evaluate(async () => Object.keys(await chrome.storage.session.get(null)));
  return keys.map((key) => key.replace(/^loads:/, ''));
}
