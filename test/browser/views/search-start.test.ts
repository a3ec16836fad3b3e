import { expect } from 'chai';
import { eventually } from '../support/eventually';
import { openView } from './open-view';

const PINS = [10, 590];
const listOf = (name) =>
  JSON.stringify(
    Array.from({ length: 600 }, (_, id) => ({ id, name: name(id) })),
    null,
    2,
  );
const LIST = listOf((id) => (PINS.includes(id) ? 'pin' : id === 20 ? 'needle' : `hay${id}`));

describe('where a search starts', () => {
  for (const tab of ['Tree', 'Raw', 'Table', 'Changes'])
    it(`is at the rows in view, and round the end, in ${tab}`, async () => {
      const { viewer, button, search, count } = await openView(tab, LIST);
      if (tab === 'Changes') {
        await button('Paste JSON…').click();
        await viewer.getByLabel('Earlier JSON').fill(listOf(() => 'old').replace(/\s/g, ''));
        await button('Compare').click();
      }
      const goTo = async (text, place) => {
        await search(text);
        await count(place);
        await eventually(async () => expect(await viewer.locator('mark').allTextContents()).to.include(text));
      };
      await viewer.getByText('hay1').first().waitFor();
      await goTo('hay300', '1 of 1');
      await goTo('pin', '2 of 2');
      await goTo('needle', '1 of 1');
      await goTo('hay0', '1 of 1');
      await goTo('pin', '1 of 2');
    });

  it('stays the same while a word is typed', async () => {
    const { viewer, search, count } = await openView(
      'Tree',
      JSON.stringify(Array(300).fill('common').with(150, 'rare')),
    );
    await search('rare');
    await viewer.locator('mark.current').waitFor();
    const status = viewer.getByRole('status').filter({ hasText: /of 299$/ });
    await search('co');
    const first = await status.textContent();
    expect(parseInt(first)).to.be.within(120, 150);
    for (const text of ['com', 'comm', 'commo', 'comm']) {
      await search(text);
      await viewer.locator('mark.current').getByText(text, { exact: true }).waitFor();
      await count(first);
    }
  });
});
