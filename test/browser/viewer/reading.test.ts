import { expect } from 'chai';
import { SANDBOX } from '../query/ask';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { counting, readWhole } from './drive';
import { mouseOn } from './mouse';

const ROW = 20;
const prose = (words) => Array.from({ length: words }, (_, at) => `w${at}`).join(' ');
/** Rows of one to four lines, each starting with its position. */
const uneven = (length) => Array.from({ length }, (_, at) => `#${at}# ${prose((at * 37) % 110)}`);
const linesOf = async (row) => (await row.boundingBox()).height / ROW;
const base64url = (value) => Buffer.from(value).toString('base64url');

/** Runs in the viewer: the top of each drawn row, from the top edge. */
const tops = (tree) =>
  Object.fromEntries(
    [...tree.querySelectorAll('[role=treeitem]')].map((row) => [
      row.dataset.node,
      row.getBoundingClientRect().top - tree.getBoundingClientRect().top,
    ]),
  );

describe('reading in the tree', () => {
  it('wraps long strings, shows all of one on request, and breaks lines on request', async () => {
    const trace = 'Error: no\n  at one\n  at two';
    const source = JSON.stringify({ long: prose(400), trace, huge: 'x'.repeat(70_000) });
    const { page, row, press, tree, viewer, button } = await readWhole(source);
    const overflows = () => tree.evaluate((element) => element.scrollWidth > element.clientWidth);
    const showAll = row('"long"').getByRole('button', { name: 'Show all' });
    expect([await linesOf(row('"long"')), await overflows()]).to.eql([4, false]);
    expect(await accessibilityViolations(page, page.frames()[1])).to.eql([]);

    await press('w');
    await eventually(async () => expect([await linesOf(row('"long"')), await overflows()]).to.eql([1, true]));
    const { x, width } = await showAll.boundingBox();
    expect(x + width).to.be.below(page.viewportSize().width);
    await press('w');
    await showAll.click();
    await row(prose(400)).waitFor();
    await button('Show less').click();
    await showAll.waitFor();
    await press('Enter');
    await row(prose(400)).waitFor();

    expect(await linesOf(row('"trace"'))).to.equal(1);
    await press('b');
    await eventually(async () => expect(await linesOf(row('"trace"'))).to.equal(3));
    await row('"huge"').getByRole('button', { name: 'Show all' }).click();
    await viewer.getByRole('region', { name: 'Node details' }).waitFor();
  });

  for (const [track, padding] of Object.entries({ whole: 0, scaled: 400_000 }))
    it(`scrolls rows of different height by the pixel, with a ${track} scrollbar`, async () => {
      const list = [...Array(padding).fill(0), ...uneven(400)];
      const { page, tree, press, onScreen } = await readWhole(JSON.stringify(list));
      const endsInView = () => eventually(async () => expect((await onScreen()).at(-1)).to.contain('#399#'));
      await tree.evaluate((element) => (element.scrollTop = element.scrollHeight));
      await endsInView();

      // Upwards, the rows have never been measured.
      await page.mouse.move(600, 400);
      for (const pixels of [-130, -600, -600, -45, 500, -700]) {
        const before = await tree.evaluate(tops);
        await page.mouse.wheel(0, pixels);
        await eventually(async () => {
          const after = await tree.evaluate(tops);
          const shared = Object.keys(after).find((node) => node in before);
          expect(before[shared] - after[shared]).to.equal(pixels);
        }, 5000);
      }

      for (const key of ['PageUp', 'PageDown']) {
        const before = await onScreen();
        await press(key);
        await eventually(async () => expect(await onScreen()).not.to.eql(before));
        expect((await onScreen()).filter((row) => before.includes(row))).not.to.eql([]);
      }
      await press('Home', 'End');
      await endsInView();
    });

  it('brings a match well into view, also deep in a tall row and in Raw', async () => {
    const source = JSON.stringify(
      [...JSON.parse(counting(36)), 'near', ...uneven(80), prose(9000), ...uneven(40)],
      null,
      1,
    );
    const { searchbox, viewer, row, button } = await readWhole(source);
    const isWellInView = async (text) => {
      await searchbox.fill(text);
      await eventually(async () => {
        const view = await viewer.locator('.scroller').boundingBox();
        const mark = await viewer.locator('mark.current', { hasText: text }).boundingBox();
        expect((mark.y - view.y) / view.height).to.be.within(0.1, 0.8);
      }, 5000);
    };
    await isWellInView('near');
    await isWellInView('#60#');
    await isWellInView('w8000');
    await row('w8000').getByRole('button', { name: 'Show all' }).click();
    await button('Show less').waitFor();
    await isWellInView('w4000');
    await viewer.getByRole('tab', { name: 'Raw' }).click();
    await isWellInView('near');
  });

  for (const [host, headers] of Object.entries({ 'in a frame': {}, 'under a sandbox': SANDBOX }))
    it(`links relative URLs, references and long URLs in each view, ${host}`, async () => {
      const { api } = await sharedExtension();
      const long = `https://example.test/${'p'.repeat(679)}`;
      const source = `[{"next":"/echo?page=2","$ref":"#/0/defs/a","long":"${long}","defs":{"a":1}}]`;
      const { page, viewer, selects, url, row } = await readWhole(source, headers);
      const links = viewer.getByRole('link');
      for (const view of ['Tree', 'Raw', 'Table']) {
        await viewer.getByRole('tab', { name: view }).click();
        await viewer.locator(`.${view.toLowerCase()} a`).first().waitFor();
        expect(await links.evaluateAll((all) => [...new Set(all.map((link) => link.href))]), view).to.eql([
          `${api.origin}/echo?page=2`,
          `${url}#/0/defs/a`,
          long,
        ]);
        await viewer.getByRole('link', { name: '#/0/defs/a' }).click();
        await selects('"a": 1');
        await row('"next"').locator('.json-key').click();
      }

      await viewer.getByRole('textbox', { name: 'Query' }).fill('$[0]');
      await viewer.getByText('1 result').waitFor();
      await viewer.getByRole('link', { name: '#/0/defs/a' }).click();
      await viewer.getByText('1 result').waitFor({ state: 'detached' });
      await selects('"a": 1');
      await links.first().click();
      await eventually(() => expect(page.url()).to.equal(`${api.origin}/echo?page=2`));
    });

  it('leads back along the references that were followed', async () => {
    const { page, viewer, selects } = await readWhole('{"a":{"$ref":"#/b"},"b":{"$ref":"#/c"},"c":1}');
    await viewer.getByRole('link', { name: '#/b' }).click();
    await selects('"b": {');
    await viewer.getByRole('link', { name: '#/c' }).click();
    await selects('"c": 1');
    await viewer.getByRole('button', { name: 'Back', exact: true }).click();
    await selects('"$ref": "#/c"');
    await viewer.locator('[role=tree]:focus').waitFor();
    await page.keyboard.press('Backspace');
    await selects('"$ref": "#/b"');
  });

  it('keeps right-to-left keys left of their values, and words joined', async () => {
    const reader = await readWhole('{"גיל":30,"שם":"דן","w":"می\u200cخواهم","x":"a\u200cb"}');
    const { at, scroller } = await mouseOn(reader);
    for (const view of ['Tree', 'Raw']) {
      await reader.viewer.getByRole('tab', { name: view }).click();
      await reader.viewer.locator(`.${view.toLowerCase()} bdi`).first().waitFor();
      const space = view === 'Tree' ? ' ' : '';
      for (const leftToRight of [
        ['"גיל', 'ל"', 'גיל', `":${space}30`, '30'],
        ['"שם', 'שם', `:${space}"דן`, '"דן', 'דן'],
      ]) {
        const xs = await Promise.all(leftToRight.map(async (text) => (await at(text))[0]));
        expect(xs, view).to.eql(xs.toSorted((one, other) => one - other));
      }
      expect(await scroller.textContent()).to.contain('می\u200cخواهم');
      expect(await scroller.locator('.json-hidden').count()).to.equal(1);
    }
  });

  it('unfolds JSON and a JWT in place, marked as decoded', async () => {
    const inner = '{"id":9223372036854775807,"deep":"[1,2]"}';
    const jwt = `${base64url('{"alg":"none"}')}.${base64url('{"sub":"bo"}')}.c2ln`;
    const reader = await readWhole(JSON.stringify({ body: inner, jwt }));
    const { page, viewer, button, press, row } = reader;
    const { drag, copies } = await mouseOn(reader);
    const decoded = viewer.getByRole('group', { name: 'Decoded' });
    await button('Decode the JSON').click();
    await decoded.getByText('Decoded from the string').waitFor();
    expect(await decoded.getByRole('treeitem').nth(1).getAttribute('aria-level')).to.equal('4');
    await decoded.getByRole('button', { name: 'Decode the JSON' }).click();
    await decoded.nth(1).waitFor();
    await drag('"id": 92', '"[1,2]"');
    await copies('"id": 9223372036854775807,\n"deep": "[1,2]"');
    await press('ControlOrMeta+a');
    await copies(JSON.stringify({ body: inner, jwt }, null, 2));
    expect(await accessibilityViolations(page, page.frames()[1])).to.eql([]);

    await press('ArrowLeft', 'ArrowDown', 'ArrowRight');
    await decoded.getByText('signature is not checked').waitFor();
    expect(await decoded.textContent()).to.match(/"alg": "none".*"sub": "bo"/);
    await button('Open as tree').click();
    await row('"jwt"').waitFor({ state: 'detached' });
    await reader.shows(['{', '"sub": "bo"']);
  });
});
