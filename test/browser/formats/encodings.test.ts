import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { ENCODERS, encodeLegacy } from '../../encode';
import { temporaryFolder } from '../../temporary-folder';
import { SANDBOX } from '../query/ask';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { expectShown, messagesOf } from './driver';

const WINDOWS_TEXT = '\uFEFF{\r\n"a":1\r\n}\r\n';
const ROWS = ['{', '"a": 1'];
const NO_STORE = { 'cache-control': 'no-store' };

function fileOf(name, bytes) {
  const file = path.join(temporaryFolder(), name);
  writeFileSync(file, bytes);
  return file;
}

describe('encodings', () => {
  let extension, api, page, viewer;
  before(async () => ({ api } = extension = await sharedExtension()));
  beforeEach(async () => {
    page = await extension.context.newPage();
    viewer = page.frameLocator('iframe');
  });
  const openFile = (name, bytes) => page.goto(pathToFileURL(fileOf(name, bytes)).href);

  async function choose(within, entry) {
    await within.getByRole('button', { name: 'Menu', exact: true }).click();
    await within.getByRole('menuitem', { name: entry }).click();
  }
  async function saved() {
    const download = page.waitForEvent('download');
    await choose(viewer, 'Save document');
    return readFileSync(await (await download).path());
  }
  async function reopen(within, name) {
    await within.getByRole('radio', { name }).check();
    await within.getByRole('button', { name: 'Reopen', exact: true }).click();
  }

  it('reads a local file in a legacy code page, and names the guess', async () => {
    const FILES = [
      ['a.json', 'Windows-1252', 'señal €'],
      ['b.txt', 'Windows-1251', 'Привет'],
      ['c.json', 'GBK', '你好世界'],
      ['d.json', 'Shift JIS', '水表'],
    ];
    for (const [name, title, word] of FILES) {
      await openFile(name, encodeLegacy(`{"w":"${word}"}`, title.replace(' ', '_')));
      await expectShown(viewer, { rows: ['{', `"w": "${word}"`], note: new RegExp(`${title} was guessed`) });
    }
    await openFile('e.json', ENCODERS['utf-32le']('\uFEFF{\r\n"a":1}'));
    await expectShown(viewer, { rows: ROWS });
  });

  it('reads a local file that is empty, or fenced', async () => {
    for (const name of ['empty.json', 'empty.jsonl']) {
      await openFile(name, '');
      await viewer.getByText('Empty', { exact: false }).first().waitFor();
    }
    await openFile('answer.json', '```json\n{"a":1}\n```\n');
    await expectShown(viewer, { rows: ROWS, note: /Markdown fence ```json/ });
    await openFile('answer.jsonl', '```\n{"a":1}\n```\n');
    await expectShown(viewer, { rows: ['[', ...ROWS], note: /Markdown fence.*1 record/ });
  });

  it('saves line ends and a byte-order mark as they were, from the disk or the cache', async () => {
    await openFile('windows.json', WINDOWS_TEXT);
    await expectShown(viewer, { rows: ROWS });
    expect(await saved()).to.eql(Buffer.from(WINDOWS_TEXT));

    const url = api.serve(gzipSync(WINDOWS_TEXT), { 'content-encoding': 'gzip' });
    await page.goto(url);
    await viewer.getByRole('button', { name: `${Buffer.byteLength(WINDOWS_TEXT)} B` }).waitFor();
    expect(await saved()).to.eql(Buffer.from(WINDOWS_TEXT));
    expect(api.received.filter(({ target }) => url === api.origin + target)).to.have.length(1);
  });

  it('says in Raw and on saving that they are lost, if the cache has no copy', async () => {
    await page.goto(api.serve(WINDOWS_TEXT, NO_STORE));
    await expectShown(viewer, { rows: ROWS });
    await viewer.getByRole('tab', { name: 'Raw' }).click();
    await viewer.getByRole('note').getByText('changed the line ends').waitFor();
    await saved();
    await viewer.getByText('not byte for byte').waitFor();
    await viewer.getByRole('button', { name: 'Fetch again' }).click();
    await eventually(async () => expect(await messagesOf(viewer, 'note')).to.equal(''));
    expect(await saved()).to.eql(Buffer.from(WINDOWS_TEXT));
  });

  it('reopens a page, a sandboxed page and a file of the workbench with another encoding', async () => {
    const bytes = encodeLegacy('["Rīga"]', 'windows-1257');
    const latvian = { rows: ['[', '"Rīga"'], note: /Read as Windows-1257, as you chose/ };
    await page.goto(api.serve(bytes));
    await viewer.getByRole('note').getByRole('button', { name: 'Reopen with encoding' }).click();
    await viewer.getByRole('radio', { name: 'Rīga' }).waitFor();
    expect(await accessibilityViolations(page, page.frames()[1])).to.eql([]);
    await reopen(viewer, 'Windows-1251');
    await expectShown(viewer, { rows: ['[', '"Rоga"'], note: /Windows-1251/ });
    await choose(viewer, 'Reopen with encoding');
    await reopen(viewer, 'Windows-1257');
    await expectShown(viewer, latvian);
    expect(await saved()).to.eql(bytes);

    await page.goto(api.serve(bytes, { ...SANDBOX, 'content-type': 'application/json; charset=latin1' }));
    await expectShown(page, { rows: ['[', '"Rîga"'] });
    await choose(page, 'Reopen with encoding');
    await reopen(page, 'Windows-1257');
    await expectShown(page, latvian);

    await page.goto(`${extension.extensionOrigin}/workbench.html`);
    await page.locator('input[type=file][multiple]').first().setInputFiles(fileOf('cities.json', bytes));
    await page.getByRole('note').getByRole('button', { name: 'Reopen with encoding' }).click();
    await reopen(page, 'Windows-1257');
    await expectShown(page, latvian);
  });

  it('does not reopen a page whose bytes are gone', async () => {
    await page.goto(api.serve(encodeLegacy('["Привет"]', 'windows-1251'), NO_STORE));
    await viewer.getByRole('note').getByText('an encoding that may not fit').waitFor();
    await choose(viewer, 'Reopen with encoding');
    await viewer.getByRole('alert').getByText('kept no copy of its bytes').waitFor();
  });
});
