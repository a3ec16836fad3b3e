import { expect } from 'chai';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { openView } from './open-view';

const EXACT = '{ "id":9223372036854775807,\n\t"x":[3.10, "\\u00e9\u202e"]}';

async function openRaw(source, headers) {
  const opened = await openView('Raw', source, headers);
  const rows = opened.viewer.locator('.raw-row');
  const shows = (text) =>
    eventually(async () => expect((await rows.allTextContents()).join('')).to.equal(text));
  return { ...opened, rows, shows, text: opened.viewer.getByRole('region', { name: 'Raw text' }) };
}

describe('the raw view', () => {
  it('shows and saves the text as received, pretty and minified', async () => {
    const { page, frame, viewer, rows, shows, button, saved } = await openRaw(EXACT);
    await shows(EXACT);
    expect(await rows.evaluateAll((all) => all.map((row) => row.dataset.line))).to.eql(['1', '2']);
    expect(await viewer.locator('.raw-hidden').getAttribute('title')).to.equal('U+202E');
    expect(await accessibilityViolations(page, frame)).to.eql([]);

    await button('Pretty').click();
    await shows('{\n  "id": 9223372036854775807,\n  "x": [\n    3.10,\n    "\\u00e9\u202e"\n  ]\n}');
    await page.keyboard.press('3');
    const minified = '{"id":9223372036854775807,"x":[3.10,"\\u00e9\u202e"]}';
    await shows(minified);
    expect(await saved(() => button('Save the text').click())).to.equal(minified);
    await button('As received').click();
    await shows(EXACT);
  });

  it('goes to a fault, and keeps an invalid text as received', async () => {
    const { viewer, button } = await openView('Tree', `[\n${'1,\n'.repeat(5000)}2 x3]`);
    await button('Show in raw text').click();
    expect(await viewer.locator('.raw-pointed').textContent()).to.equal('x');
    expect(await viewer.locator('.raw-row.pointed').getAttribute('data-line')).to.equal('5002');
    expect(await button('Pretty').isDisabled()).to.equal(true);
  });

  it('shows a text that is not JSON at all', async () => {
    const { shows } = await openRaw('<h1>Bad gateway</h1>');
    await shows('<h1>Bad gateway</h1>');
  });

  it('searches one long line, wrapped or not, and keeps its place', async () => {
    const long = `[${'"hay",'.repeat(500_000)}"p\u00edn",${'"hay",'.repeat(5000)}"P\u00cdN","end"]`;
    const { page, viewer, rows, text, search, count } = await openRaw(long);
    const isCurrentInView = (expected) =>
      eventually(async () => {
        const marks = viewer.locator('mark.current');
        expect((await marks.allTextContents()).join('')).to.equal(expected);
        const { x, y } = await marks.first().boundingBox();
        expect([x > 0 && x < page.viewportSize().width, y > 0 && y < 760]).to.eql([true, true]);
      });
    await search('p\u00edn",');
    await count('1 of 2');
    await isCurrentInView('p\u00edn",');
    expect(await rows.count()).to.be.below(100);
    expect(await text.evaluate((element) => element.scrollWidth - element.clientWidth)).to.equal(0);

    await viewer.getByLabel('Wrap').uncheck();
    await text.press('n');
    await isCurrentInView('P\u00cdN",');
    await text.press('Home');
    await eventually(async () => expect(await rows.first().textContent()).to.match(/^\["hay"/));
  });

  it('stops a runaway regular expression, and searches on', async () => {
    const { viewer, button, search, count } = await openRaw(`["${'a'.repeat(60)}!"]`);
    await search('a');
    await button('Regular expression').click();
    await search('(a+)+$');
    await viewer.getByRole('alert').getByText('takes too long').waitFor();
    await search('^\\["a{3}');
    await count('1 of 1');
  });

  it('shows and searches a document that still loads', async () => {
    const { api } = await sharedExtension();
    let finish;
    const start = `[${'0,'.repeat(1000)}"nee`;
    const url = api.route(({ response }) => {
      response.writeHead(200, { 'content-type': 'application/json' }).write(start);
      finish = () => response.end('dle"]');
    });
    const { shows, search, count } = await openRaw({ url });
    await shows(start);
    await search('needle');
    await count('Searching…');
    finish();
    await count('1 of 1');
  });

  it('copies a selection without the breaks of wrapping, and all of the text after Select all', async () => {
    const source = JSON.stringify(Array.from({ length: 20_000 }, (_, at) => at));
    const { page, rows, text, clipboard } = await openRaw(source);
    await rows.nth(3).waitFor();
    await text.focus();
    await rows
      .first()
      .evaluate((row) => getSelection().setBaseAndExtent(row, 0, row.parentNode.children[3], 0));
    await page.keyboard.press('Control+c');
    await eventually(async () => {
      const part = await clipboard();
      expect([part.length > 300, part !== source, source.startsWith(part)]).to.eql([true, true, true]);
    });
    await text.press('Control+a');
    await text.press('Control+c');
    await eventually(async () => expect(await clipboard()).to.equal(source));
  });

  it('copies a selection that the browser has made and not yet announced', async () => {
    const { rows, text, shows, clipboard } = await openRaw('["first",\n"second"]');
    await shows('["first",\n"second"]');
    await text.focus();
    await rows.last().evaluate((row) => {
      getSelection().selectAllChildren(row);
      document.execCommand('copy');
    });
    await eventually(async () => expect(await clipboard()).to.equal('"second"]'));
  });
});
