import { expect } from 'chai';
import { createRequest } from '../../../core/http/request';
import { createCollection, createFolder, createSavedRequest } from '../../../core/saved/collection';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { expectTexts, expectValue, useWorkbench, variable } from './workbench';

const saved = (name, method = 'GET') =>
  createSavedRequest(name, createRequest({ method, url: `{{base}}/${name}` }));
const shop = () =>
  createCollection('Shop', [saved('cart'), createFolder('Orders', [saved('pay', 'POST')]), saved('stock')]);

describe('collections', () => {
  const fixture = useWorkbench();

  it('saves a new request, then saves its edits in place', async () => {
    const bench = await fixture.open();
    await bench.url.fill('{{base}}/orders?page=1');
    await bench.button('Save').click();
    await bench.submit('Save', 'List orders');
    await expectTexts(bench.entries, ['My requests 1', 'GET List orders']);
    await bench.url.fill('{{base}}/orders?page=2');
    await bench.page.getByRole('img', { name: 'Unsaved' }).waitFor();
    await bench.page.keyboard.press('Control+s');
    await bench.page.getByRole('img', { name: 'Unsaved' }).waitFor({ state: 'detached' });
    expect((await bench.stored()).steps.map(({ step }) => step.request.url)).to.deep.equal([
      '{{base}}/orders?page=2',
    ]);
    expect(await accessibilityViolations(bench.page)).to.deep.equal([]);
  });

  it('renames, duplicates, reorders and deletes with undo', async () => {
    const bench = await fixture.open('#collections');
    const { keyboard } = bench.page;
    const row = (text) => bench.entries.filter({ hasText: text }).first();
    await bench.add({ collections: [shop()] });
    await bench.act(row('cart'), 'Rename…');
    await bench.submit('Rename', '<b>basket</b>');
    await bench.act(row('Orders'), 'Duplicate');
    await expectTexts(bench.entries, [
      'Shop 4',
      'GET <b>basket</b>',
      'Orders 1',
      'Orders copy 1',
      'GET stock',
    ]);

    await bench.page.getByRole('tree', { name: 'Collections' }).focus();
    await keyboard.press('Alt+ArrowDown');
    await expectTexts(bench.entries, ['Shop 4', /basket/, 'Orders 1', 'GET stock', 'Orders copy 1']);
    await row('stock').dragTo(row('Orders'));
    const arranged = ['Shop 4', /basket/, 'Orders 2', 'POST pay', 'GET stock', 'Orders copy 1'];
    await expectTexts(bench.entries, arranged);

    const before = (await bench.stored()).steps.map(({ step }) => step);
    await bench.act(row('Orders'), 'Delete');
    await expectTexts(bench.entries, ['Shop 2', /basket/, 'Orders copy 1']);
    expect((await bench.stored()).steps).to.have.length(2);
    await bench.act(row('Shop'), 'Delete');
    await expectTexts(bench.entries, []);
    await bench.button('Undo').click();
    await row('Shop').waitFor();
    await bench.page.getByRole('tree', { name: 'Collections' }).press('Control+z');
    await expectTexts(bench.entries, arranged);
    expect((await bench.stored()).steps.map(({ step }) => step)).to.deep.equal(before);
  });

  it('finds requests in closed folders, and opens them by keyboard', async () => {
    const bench = await fixture.open('#collections');
    await bench.add({ collections: [shop()] });
    await bench.page.getByRole('searchbox').fill('orders post');
    await expectTexts(bench.entries, ['Shop 3', 'Orders 1', 'POST pay']);
    await bench.page.getByRole('tree', { name: 'Collections' }).focus();
    await bench.page.keyboard.press('End');
    await bench.page.getByRole('treeitem', { name: 'pay', selected: true }).waitFor();
    await bench.page.keyboard.press('Enter');
    await expectValue(bench.url, '{{base}}/pay');
  });

  it("fills the collection's variables, also for a request that is reopened from history", async () => {
    const { api } = fixture;
    const bench = await fixture.open('#collections');
    await bench.add({
      collections: [createCollection('Shop', [saved('cart')], [variable('base', `${api.origin}/echo`)])],
    });
    await bench.entries.nth(1).click();
    await expectValue(bench.url, '{{base}}/cart');
    await bench.button('Send').click();

    const later = await fixture.open();
    await later.history.first().click();
    await expectValue(later.url, '{{base}}/cart');
    await later.send('{{base}}/again');
    await eventually(() => expect(api.received.at(-1).target).to.equal('/echo/again'));
  });
});

describe('drafts', () => {
  const fixture = useWorkbench();

  it('survive a reload, each in the page that had it open', async () => {
    const [one, other] = [await fixture.open(), await fixture.open()];
    await one.url.fill('{{base}}/first');
    await one.button('New request').last().click();
    await one.url.fill('{{base}}/second');
    await other.url.fill('{{base}}/other');
    await Promise.all([one.page.reload(), other.page.reload()]);
    await expectTexts(one.openTabs, ['GET /first', 'GET /second']);
    await expectValue(one.url, '{{base}}/second');
    await expectTexts(other.openTabs, ['GET /other']);
  });

  it('come back after their page was closed, until they are closed themselves', async () => {
    const closed = await fixture.open();
    await closed.url.fill('{{base}}/unfinished');
    await closed.page.close();
    const bench = await fixture.open();
    await expectTexts(bench.openTabs, ['GET New request', 'GET /unfinished']);
    await bench.button('Close /unfinished').click();
    await eventually(async () => expect((await bench.stored()).drafts).to.deep.equal([]));
    await bench.button('Undo').click();
    await expectValue(bench.url, '{{base}}/unfinished');
  });
});
