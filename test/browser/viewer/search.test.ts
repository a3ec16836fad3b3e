import { expect } from 'chai';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { read, readWhole } from './drive';

describe('searching a document', () => {
  it('unfolds to a match far down and shows it', async () => {
    const { page, press, counts, onScreen, viewer } = await readWhole(
      JSON.stringify({ deep: [...Array(50_000).fill('hay'), 'pin'] }),
    );
    await press('-', 'ControlOrMeta+f');
    await page.keyboard.type('pin');
    await counts('1 of 1');
    await eventually(async () => expect(await onScreen()).to.include('"pin"'));
    await eventually(async () => expect(await viewer.locator('mark.current').textContent()).to.equal('pin'));
  });

  it('steps both ways, and narrows by case, pattern and scope', async () => {
    const { page, press, counts, selects, button, searchbox, viewer } = await readWhole(
      '{"café":"Caf\\u00e9","x":"café au lait"}',
    );
    await press('/');
    await page.keyboard.insertText('café');
    await counts('1 of 3');
    await press('Shift+Enter');
    await counts('3 of 3');
    await selects('"x": "café au lait"');
    await press('Escape', 'n');
    await counts('1 of 3');
    await button('Match case').click();
    await counts('1 of 2');
    await button('Look in keys or values').click();
    await viewer.getByRole('menuitemcheckbox', { name: 'Values only' }).click();
    await counts('1 of 1');
    await searchbox.fill('^.af.$');
    await counts('No matches');
    await button('Regular expression').click();
    await counts('1 of 1');
    await searchbox.fill('');
    await eventually(async () => expect(await viewer.locator('mark').count()).to.equal(0));
  });

  it('answers a bad or runaway pattern with a message, and goes on working', async () => {
    const { counts, button, searchbox, viewer } = await readWhole(JSON.stringify([`${'a'.repeat(60)}!`]));
    await button('Regular expression').click();
    await searchbox.fill('(a');
    await viewer.getByRole('alert').filter({ hasText: 'unterminated group' }).waitFor();
    await searchbox.fill('(a+)+$');
    await viewer.getByRole('alert').filter({ hasText: 'takes too long' }).waitFor();
    await searchbox.fill('a!');
    await counts('1 of 1');
    expect(await viewer.getByRole('alert').count()).to.equal(0);
  });

  it('filters to the matching rows and their ancestors', async () => {
    const { shows, button, searchbox } = await readWhole('{"a":[1,{"b":"pin"}],"c":2}');
    await searchbox.fill('pin');
    await button('Filter to matches').click();
    await shows(['{', '"a": [', '{', '"b": "pin"']);
    await searchbox.fill('');
    await shows(['{', '"a": [', '1,', '{', '"b": "pin"', '"c": 2']);
  });

  it('counts on as the document arrives', async () => {
    const { api } = await sharedExtension();
    let finish;
    const url = api.route(({ response }) => {
      response.writeHead(200, { 'content-type': 'application/json' }).write('["pin",');
      finish = () => response.end('"pin"]');
    });
    const { counts, searchbox } = await read(url);
    await searchbox.fill('pin');
    await counts('1 of 1+');
    finish();
    await counts('1 of 2');
  });

  it('scrolls sideways to a match deep in a long string', async () => {
    const { searchbox, viewer } = await readWhole(JSON.stringify([`${'-'.repeat(400)}pin`]));
    await searchbox.fill('pin');
    await eventually(async () =>
      expect((await viewer.locator('mark.current').boundingBox()).x).to.be.within(0, 1170),
    );
  });
});
