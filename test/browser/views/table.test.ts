import { expect } from 'chai';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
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
