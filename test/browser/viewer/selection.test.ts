import { readFile } from 'node:fs/promises';
import { expect } from 'chai';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { read, readWhole } from './drive';
import { mouseOn } from './mouse';

const SANDBOX = { 'content-security-policy': "sandbox; default-src 'none'" };
const TOKEN = `${'a1-B.'.repeat(120)}end`;
const D = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`k${at}`, `v${at}`]));
const PRETTY = JSON.stringify(D, null, 2);
const members = (from, to, indent) =>
  Array.from({ length: to - from + 1 }, (_, at) => `"k${from + at}": "v${from + at}",`).join(`\n${indent}`);

async function open(source, view = 'Tree', headers = {}) {
  const reader = await readWhole(source, headers);
  if (view === 'Raw') {
    await reader.press('r');
    await reader.viewer.locator('.raw:focus .raw-row').first().waitFor();
  }
  return { ...reader, ...(await mouseOn(reader)) };
}

describe('selecting text', () => {
  for (const [host, headers] of Object.entries({ frame: {}, sandbox: SANDBOX }))
    for (const view of ['Tree', 'Raw']) {
      const indent = view === 'Raw' ? '  ' : '';

      it(`is a range of the document, in ${view}, in the ${host}`, async () => {
        const hand = await open(PRETTY, view, headers);
        const { press, copies, scroller } = hand;
        await press('ControlOrMeta+a');
        await copies(PRETTY);

        await hand.click('"k2"');
        await hand.wheelTo('"v146",');
        await hand.shiftClick('"v146",');
        await copies(members(2, 146, indent));

        await hand.wheelTo('"k0"', -400);
        await hand.drag('"k2"', '"v9",');
        await hand.wheelTo('"k200"');
        await copies(members(2, 9, indent));
        await hand.wheelTo('"k0"', -400);
        expect((await hand.highlighted()).match(/k\d+/g)).to.eql(members(2, 9, '').match(/k\d+/g));

        await hand.drag('"k2"', '"v146",', async (held) => {
          const { y, height } = await scroller.boundingBox();
          await held.moveTo(300, y + height + 10);
          await eventually(async () => expect(await hand.scrollTop()).to.be.above(1000));
          await held.moveTo(300, y + 300);
          // Under load, the scrolling may have gone past it.
          await hand.wheelTo('"v146",', (await hand.scrollTop()) > 146 * 20 ? -400 : 400, held);
        });
        // What the browser's menus do.
        const command = (name) => () => scroller.evaluate((_, name) => document.execCommand(name), name);
        await copies(members(2, 146, indent), command('copy'));
        await command('selectAll')();
        await copies(PRETTY);
      });

      it(`takes words, lines and parts of values, in ${view}, in the ${host}`, async () => {
        const source = `{\n"token": "${TOKEN}",\n"say": "well, é\\"水 (there) now",\n"n": -1.50e3\n}`;
        const { click, drag, copies } = await open(source, view, headers);
        await click('1-B.', { clickCount: 2 });
        await copies(TOKEN);
        await click('here', { clickCount: 2 });
        await copies('there');
        await click('50e', { clickCount: 2 });
        await copies('-1.50e3');
        await click('1-B.', { clickCount: 3 });
        await copies(`"token": "${TOKEN}",`);
        await drag('ll, é', '水 (th');
        await copies(view === 'Raw' ? 'll, é\\"水 (th' : 'll, é"水 (th');
        await drag('now', '-1.5');
        await copies('now",\n"n": -1.5');
      });
    }

  it('copies what is inside folded rows, and outlasts folding', async () => {
    const { row, drag, copies, highlighted, click } = await open('{"a":1,"b":[{"c":3.10},"\\u00e9"],"z":2}');
    const whole = '"a": 1,\n"b": [\n  {\n    "c": 3.10\n  },\n  "\\u00e9"\n],';
    await row('"b"').locator('.tree-arrow').click();
    await drag('"a"', '[…],');
    await copies(whole);
    await row('"b"').locator('.tree-arrow').click();
    await eventually(async () => expect(await highlighted()).to.match(/3\.10.*é.*\],$/s));
    await copies(whole);

    await drag('10', '"z"');
    await row('"b"').locator('.tree-arrow').click();
    await copies('10\n  },\n  "\\u00e9"\n],\n"z"');
    await click('{', { clickCount: 2 });
    await copies(`{\n${whole.replace(/^/gm, '  ')}\n  "z": 2\n}`);
  });

  it('goes by the keyboard, and ends with Escape or a move', async () => {
    const { press, copies, click, viewer } = await open(PRETTY);
    const down = 'ControlOrMeta+Shift+ArrowDown';
    await press('j', 'j', down, down, down, 'ControlOrMeta+Shift+ArrowUp');
    await copies(members(1, 3, ''));
    await press('Escape');
    await copies('v1');
    await press('Home', 'Shift+End');
    await copies(PRETTY);
    await press('j');
    await copies('v0');

    await press('r');
    await viewer.locator('.raw:focus').waitFor();
    await click('"k1"');
    await press(
      'Shift+ArrowDown',
      'Shift+ArrowRight',
      'Shift+ArrowRight',
      'Shift+ArrowRight',
      'Shift+ArrowLeft',
    );
    await copies('"k1": "v1",\n  "k');
    await press('Shift+End');
    await copies(PRETTY.slice(PRETTY.indexOf('"k1"')));
  });

  it('leaves fields their own keys, and gives selected text the menu of the browser', async () => {
    const { press, copies, searchbox, drag, click, viewer, highlighted } = await open(PRETTY);
    await drag('"k2"', '"v4",');
    await click('"k3"', { button: 'right' });
    await copies(members(2, 4, ''));
    expect(await viewer.getByRole('menu').count()).to.equal(0);
    await click('"k9"', { button: 'right' });
    await viewer.getByRole('menu').waitFor();
    expect(await highlighted()).to.equal('');
    await press('Escape');

    await searchbox.fill('v29');
    await press('ControlOrMeta+a');
    await copies('v29');
  });

  it('lasts while the document loads, and closes what has not ended', async () => {
    const { api } = await sharedExtension();
    let finish;
    const url = api.route(({ response }) => {
      response.writeHead(200, { 'content-type': 'application/json' }).write('{"a":[1,');
      finish = () => response.end('2]}');
    });
    const reader = await read(url);
    await reader.shows(['{', '"a": [', '1']);
    const { copies } = await mouseOn(reader);
    await reader.press('ControlOrMeta+a');
    await copies(JSON.stringify({ a: [1] }, null, 2));
    finish();
    await reader.loaded();
    await copies(JSON.stringify({ a: [1, 2] }, null, 2));
  });

  it('holds in each view of query results and of a response', async () => {
    const { viewer, press, copies, click, button, loaded } = await open(PRETTY);
    async function copiesAll(texts) {
      for (const [view, text] of Object.entries(texts)) {
        await viewer.getByRole('tab', { name: view, exact: true }).click();
        await viewer.locator(`.${view.toLowerCase()}[aria-busy=false]`).waitFor();
        await click('v5');
        await press('ControlOrMeta+a');
        await copies(text);
      }
    }
    const tableOf = (rows) => rows.map((cells) => `${cells.join('\t')}\n`).join('');
    const values = Object.values(D);
    const query = viewer.getByRole('textbox', { name: 'Query' });
    await query.fill('$.*');
    await viewer.getByText('300 results').waitFor();
    await copiesAll({
      Raw: JSON.stringify(values),
      Table: tableOf([['(value)'], ...values.map((value) => [value])]),
      Tree: JSON.stringify(values, null, 2),
    });
    await query.fill('');

    await button('Resend with edits').click();
    await button('Send').click();
    await viewer.getByRole('button', { name: /original/i }).waitFor();
    await loaded();
    await copiesAll({
      Tree: PRETTY,
      Raw: PRETTY,
      Table: tableOf([['(key)', '(value)'], ...Object.entries(D)]),
    });
  });

  it('offers a file for more than the clipboard takes', async () => {
    // Indented, 12 KB of brackets are 72 MB.
    const deep = `${'['.repeat(6000)}1${']'.repeat(6000)}`;
    const { page, press, button } = await readWhole(deep);
    await press('ControlOrMeta+a', 'ControlOrMeta+c');
    const [download] = await Promise.all([page.waitForEvent('download'), button('Save as a file').click()]);
    const saved = await readFile(await download.path());
    expect(saved.filter((byte) => byte > 32).toString()).to.equal(deep);
  });
});
