import { expect } from 'chai';
import { ask, SANDBOX } from '../query/ask';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { holdAt } from '../viewer/mouse';
import { openView } from './open-view';

const ORDERS = `{"tags":["a"],"data":[
  {"id":9007199254740993,"name":"=1+1","parcel":{"grams":3.10},"scans":[{"at":"depot"}]},
  {"id":9007199254740992,"name":"kettle, 水","parcel":{"grams":20}},
  {"id":-5,"name":"lamp kettle"}]}`;

async function openTable(source) {
  const opened = await openView('Table', source);
  const grid = opened.viewer.getByRole('grid');
  const has = (locator, texts) =>
    eventually(async () => expect(await locator.allTextContents()).to.eql(texts));
  return {
    ...opened,
    grid,
    header: (name) => grid.getByRole('columnheader', { name, exact: true }),
    hasHeaders: (...names) => has(grid.getByRole('columnheader'), ['#', ...names]),
    hasRows: (...labels) => has(grid.getByRole('rowheader'), labels.map(String)),
    hasCursor: (text) => has(grid.locator('.cursor'), [text]),
  };
}

const ROWS = JSON.stringify(
  Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`k${at}`, { a: `a${at}`, b: `=${at}`, c: at }])),
);
const linesOf = (first, last, line) =>
  Array.from({ length: last - first + 1 }, (_, at) => `${line(first + at)}\n`).join('');

describe('selecting cells', () => {
  for (const [host, headers] of Object.entries({ 'in a frame': {}, 'under a sandbox': SANDBOX }))
    it(`copies a block as rows for a spreadsheet, however it was selected, ${host}`, async () => {
      const { page, viewer, press, copied } = await ask(ROWS, headers);
      await press('T');
      const grid = viewer.getByRole('grid');
      const cell = (name) => grid.getByRole('gridcell', { name, exact: true });
      const copies = (text) => press('ControlOrMeta+c').then(() => copied(text));

      await cell('a2').click();
      await copies('a2');
      await page.mouse.wheel(0, 2600);
      await cell('=146').click({ modifiers: ['Shift'] });
      await copies(linesOf(2, 146, (at) => `a${at}\t'=${at}`));

      await press('g', 'ArrowRight', 'Shift+ArrowDown', 'Shift+End');
      await cell('a0').hover();
      await page.mouse.wheel(0, 4000);
      await cell('a210').waitFor();
      await page.mouse.wheel(0, -4000);
      await eventually(async () =>
        expect(await grid.getByRole('gridcell', { selected: true }).allTextContents()).to.eql([
          '=0',
          '0',
          '=1',
          '1',
        ]),
      );
      await copies("'=0\t0\n'=1\t1\n");

      await grid.getByRole('rowheader', { name: 'k3', exact: true }).click();
      await copies("k3\ta3\t'=3\t3\n");

      const { x, y } = await cell('a5').boundingBox();
      const held = await holdAt(page, x + 9, y + 9);
      await held.moveTo(x + 9, 759);
      await cell('a299').and(grid.locator('[aria-selected=true]')).waitFor();
      await held.release();
      await copies(linesOf(5, 299, (at) => `a${at}`));

      await press('ControlOrMeta+a');
      await copies(`(key)\ta\tb\tc\n${linesOf(0, 299, (at) => `k${at}\ta${at}\t'=${at}\t${at}`)}`);
    });

  it('copies in the order shown, and offers long numbers as text', async () => {
    const { viewer, press, copied, button } = await ask(ORDERS);
    await press('T');
    await viewer.getByRole('columnheader', { name: 'id' }).click();
    await viewer.locator('[aria-sort=ascending]').waitFor();
    await press('ArrowDown', 'ControlOrMeta+Shift+ArrowDown', 'ControlOrMeta+c');
    await copied('-5\n9007199254740992\n9007199254740993\n');
    await button('Copy those as text').click();
    await copied("-5\n'9007199254740992\n'9007199254740993\n");
  });
});

describe('the table view', () => {
  it('shows the nearest array, sorts exactly, hides columns and exports what is shown', async () => {
    const { page, frame, viewer, grid, header, hasHeaders, hasRows, button, menuItem, saved } =
      await openTable(ORDERS);
    await hasHeaders('id', 'name', 'parcel.grams', 'scans');
    await button('Items of $.data').waitFor();
    expect(await accessibilityViolations(page, frame)).to.eql([]);
    await header('id').click();
    await hasRows(2, 1, 0);

    await button('4 columns').click();
    await viewer.getByLabel('scans').uncheck();
    await button('Done').click();
    await button('Export').click();
    expect(await saved(() => menuItem('Save as CSV').click())).to.equal(
      '\uFEFFid,name,parcel.grams\r\n-5,lamp kettle,\r\n9007199254740992,"kettle, 水",20\r\n9007199254740993,\'=1+1,3.10\r\n',
    );
    expect(await saved(() => button('Save those as text').click())).to.include("\n'9007199254740993,");

    await grid.press('Enter');
    await hasRows(0, 1, 2);
    expect(await header('id').getAttribute('aria-sort')).to.equal('descending');
    await button('Items of $.data').click();
    await menuItem('$.tags · 1 row').click();
    await hasHeaders('(value)');
  });

  it('leads from a cell to its node and back, by keyboard', async () => {
    const { page, viewer, grid, hasCursor, hasHeaders, clipboard } = await openTable(ORDERS);
    await hasCursor('9007199254740993');
    await grid.press('End');
    await page.keyboard.press('p');
    await eventually(async () => expect(await clipboard()).to.equal('$.data[0].scans'));
    await page.keyboard.press('Enter');
    await viewer.getByRole('treeitem', { selected: true }).getByText('scans').waitFor();
    await page.keyboard.press('T');
    await hasCursor('[{"at": "depot"}]');
    await page.keyboard.press('a');
    await hasHeaders('at');
  });

  it('opens on the cell that is selected in the tree, and copies all of a long one', async () => {
    const long = 'a1-B.'.repeat(120) + 'end';
    const items = Array.from({ length: 300 }, (_, at) => ({ at, token: at === 200 ? long : '' }));
    const { viewer, searchbox, counts, press, copied } = await ask(JSON.stringify(items));
    await searchbox.fill('.end');
    await counts('1 of 1');
    await press('Escape', 'Escape', 'T');
    await viewer.getByRole('gridcell', { selected: true }).getByText('a1-B.').waitFor();
    await press('ControlOrMeta+c');
    await copied(long);
  });

  it('searches cells in the order shown, and filters rows', async () => {
    const { header, hasCursor, hasRows, search, count, button } = await openTable(ORDERS);
    await header('id').click();
    await hasRows(2, 1, 0);
    await search('kettle');
    await count('1 of 2');
    await hasCursor('lamp kettle');
    await button('Filter to matches').click();
    await hasRows(2, 1);
    await header('id').click();
    await hasRows(1, 2);
    await search('');
    await hasRows(0, 1, 2);
  });

  it('finds a map’s rows by their keys', async () => {
    const { hasRows, search, count, button } = await openTable(ROWS);
    await search('k29');
    await count('1 of 11');
    await button('Filter to matches').click();
    await hasRows('k29', ...Array.from({ length: 10 }, (_, at) => `k29${at}`));
  });

  it('draws only the rows and columns in view, under a header that stays', async () => {
    const wide = Object.fromEntries(Array.from({ length: 400 }, (_, at) => [`key${at}`, at]));
    const items = [...Array.from({ length: 50_000 }, (_, at) => ({ at })), wide];
    const { grid, header, hasCursor } = await openTable(JSON.stringify(items));
    await hasCursor('0');
    const { y } = await header('at').boundingBox();
    await grid.press('G');
    await grid.press('End');
    await hasCursor('399');
    expect((await header('key399').boundingBox()).y).to.equal(y);
    expect(await grid.getByRole('gridcell').count()).to.be.below(3000);
  });

  it('says so when there is no array', async () => {
    const { viewer } = await openView('Table', '{"a":1,"b":[]}');
    await viewer.getByText('No array to show as a table').waitFor();
  });
});
