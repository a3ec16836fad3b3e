import { expect } from 'chai';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { counting, read, readWhole } from './drive';

const SAMPLE = '{"a":[1,{"b":2}],"c":{"d":true}}';
const OPEN = ['{', '"a": [', '1,', '{', '"b": 2', '"c": {', '"d": true'];
const FOLDED = ['{', '"a": […],2 items', '"c": {d: true}1 key'];

describe('the tree', () => {
  it('follows the ARIA tree pattern, by arrow keys and vim keys', async () => {
    const { press, shows, selects, row, tree, page } = await readWhole(SAMPLE);
    await shows(OPEN);
    await press('ArrowDown', 'ArrowRight', 'j', 'l');
    await selects('"b": 2');
    expect(await row('"b"').getAttribute('aria-level')).to.equal('4');
    expect(await tree.getAttribute('aria-activedescendant')).to.equal(await row('"b"').getAttribute('id'));
    await press('ArrowLeft', 'h', 'h', 'ArrowLeft');
    await selects('"a": […],2 items');
    expect(await row('"a"').getAttribute('aria-expanded')).to.equal('false');
    await press('End');
    await selects('"d": true');
    expect(await accessibilityViolations(page, page.frames()[1])).to.eql([]);
  });

  it('folds a node by mouse, and a subtree, all or to a depth by key and menu', async () => {
    const { press, shows, row, button, viewer } = await readWhole(SAMPLE);
    await row('"c"').locator('.tree-arrow').click();
    await shows([...OPEN.slice(0, -2), '"c": {d: true}1 key']);
    await press('-');
    await shows(FOLDED);
    await press('Home', 'ArrowDown', '*');
    await shows([...OPEN.slice(0, -2), '"c": {d: true}1 key']);
    await press('2');
    await shows(['{', '"a": [', '1,', '{b: 2}1 key', '"c": {', '"d": true']);
    await button('Menu').click();
    await viewer.getByRole('menuitem', { name: 'Expand all' }).click();
    await shows(OPEN);
  });

  it('sorts keys in the view, and copies in the order sent', async () => {
    const { press, shows, copied } = await readWhole('{"b":1,"a":2}');
    await press('s');
    await shows(['{', '"a": 2,', '"b": 1']);
    await press('C');
    await copied('{"b":1,"a":2}');
  });

  it('shows rows while the rest still loads', async () => {
    const { api } = await sharedExtension();
    let finish;
    const url = api.route(({ response }) => {
      response.writeHead(200, { 'content-type': 'application/json' }).write('{"a":[1,');
      finish = () => response.end('2]}');
    });
    const { shows, tree, viewer, loaded } = await read(url);
    await shows(['{', '"a": [', '1']);
    expect(await tree.getAttribute('aria-busy')).to.equal('true');
    expect(await viewer.getByRole('progressbar').count()).to.equal(1);
    finish();
    await loaded();
    await shows(['{', '"a": [', '1,', '2']);
    expect(await viewer.getByRole('alert').count()).to.equal(0);
  });

  it('reaches every row of a list taller than any element, by keys, wheel and scrollbar', async () => {
    const { page, press, selects, tree, onScreen, viewer } = await readWhole(counting(2_000_000));
    const top = async () => parseInt((await onScreen())[0]);
    await press('End');
    await selects('1999999');
    await eventually(async () => expect(await onScreen()).to.include('1999999'));
    expect(await viewer.getByRole('treeitem').count()).to.be.below(100);

    await eventually(async () =>
      expect(await tree.evaluate((element) => element.scrollTop)).to.be.above(1e6),
    );
    await tree.evaluate((element) => (element.scrollTop = (element.scrollHeight - element.clientHeight) / 2));
    await eventually(async () => expect(await top()).to.be.within(999_000, 1_001_000));
    const middle = await top();
    await page.mouse.move(600, 400);
    await page.mouse.wheel(0, 60);
    await eventually(async () => expect(await top()).to.equal(middle + 3));
  });

  it('sticks the ancestors to the top, and leads back to them', async () => {
    const { press, viewer, selects } = await readWhole(`{"outer":{"inner":${counting(500)}}}`);
    const sticky = viewer.locator('.tree-sticky .tree-row');
    await press('End');
    await eventually(async () =>
      expect((await sticky.allTextContents()).map((text) => text.trim())).to.eql([
        '"outer": {',
        '"inner": [',
      ]),
    );
    await sticky.last().click();
    await selects('"inner": [');
    await eventually(async () => expect(await sticky.count()).to.equal(0));
  });

  it('keeps folds and position over a reload and a resend', async () => {
    const { page, press, row, onScreen, loaded, selects, button, viewer } = await readWhole(
      `{"shut":[1],"list":${counting(500)}}`,
    );
    const { context } = await sharedExtension();
    await row('"shut"').locator('.tree-arrow').click();
    await press('ArrowDown', 'PageDown', 'PageDown', 'Shift+ArrowDown');
    const before = await eventually(async () => {
      const [worker] = context.serviceWorkers();
      const { places } = await worker.evaluate(() => chrome.storage.session.get('places'));
      expect(places.at(-1)[1].selected).to.eql(['list', 66]);
      return (await onScreen())[5];
    });
    const isAsBefore = () =>
      eventually(async () => expect((await onScreen()).slice(4, 7)).to.include(before));

    await page.reload();
    await loaded();
    await isAsBefore();
    await selects('66,');

    await button('Resend with edits').click();
    await button('Send').click();
    await viewer.getByRole('button', { name: /original/i }).waitFor();
    await loaded();
    await isAsBefore();
    await row('60,').click();
    await press('Home', 'ArrowDown');
    await selects('"shut": […],1 item');
  });

  it('opens at the node that a link names, and follows a new one', async () => {
    const { api } = await sharedExtension();
    const url = api.serve(`{"list":${counting(500)},"a/b":{"é":7}}`);
    const { page, selects, onScreen, press, copied } = await readWhole(`${url}#/list/321`);
    await selects('321,');
    expect(await onScreen()).to.include('321,');
    await page.evaluate(() => (location.hash = '/a~1b/é'));
    await selects('"é": 7');
    await press('L');
    await copied(`${url}#/a~1b/%C3%A9`);
  });

  it('makes links of http(s) strings only, and marks what cannot be seen', async () => {
    const text =
      '["https://example.test/a?b=1","javascript:alert(1)","one\\ntwo","abc\\u202Edef","<i>x</i>"]';
    const { viewer, shows } = await readWhole(text);
    await shows([
      '[',
      '"https://example.test/a?b=1",',
      '"javascript:alert(1)",',
      '"one\\ntwo",',
      '"abc\\u202edef",',
      '"<i>x</i>"',
    ]);
    expect(await viewer.getByRole('link').evaluateAll((links) => links.map((link) => link.href))).to.eql([
      'https://example.test/a?b=1',
    ]);
  });

  it('keeps the deepest of 10,000 levels on screen', async () => {
    const { press, row } = await readWhole(`${'['.repeat(10_000)}"core"${']'.repeat(10_000)}`);
    await press('End');
    expect(await row('"core"').getAttribute('aria-level')).to.equal('10001');
    expect((await row('"core"').locator('.json-string').boundingBox()).x).to.be.within(0, 1100);
  });
});
