import { readFile } from 'node:fs/promises';
import { expect } from 'chai';
import { readWhole } from './drive';

const SAMPLE =
  '{"a.b":[{"c d":{"0":true}}],"n":{"id":9223372036854775807,"x":[2.5E+7,3.10,-0]},"s":"one\\ntwo"}';
const NUMBERS = '{\n  "id": 9223372036854775807,\n  "x": [\n    2.5E+7,\n    3.10,\n    -0\n  ]\n}';

describe('copying from the tree', () => {
  it('copies a path by button, and in each syntax by the context menu', async () => {
    const { row, button, copied, viewer } = await readWhole(SAMPLE);
    await row('true').click();
    await button('Copy path').click();
    await copied("$['a.b'][0]['c d']['0']");
    for (const [name, text] of [
      ['Copy path as JavaScript', 'json["a.b"][0]["c d"]["0"]'],
      ['Copy path as jq', '.["a.b"][0]["c d"]["0"]'],
      ['Copy path as JSON Pointer', '/a.b/0/c d/0'],
      ['Copy key', '0'],
    ]) {
      await row('true').click({ button: 'right' });
      await viewer.getByRole('menuitem', { name: 'Copy path as', exact: true }).hover();
      await viewer.getByRole('menuitem', { name, exact: true }).click();
      await copied(text);
    }
  });

  it('copies a folded value whole with its numbers as written, and a string as its text', async () => {
    const { row, button, copied, press } = await readWhole(SAMPLE);
    await press('-');
    await row('"n"').click();
    await button('Copy value').click();
    await copied(NUMBERS);
    await press('C');
    await copied(NUMBERS.replace(/\s/g, ''));
    await press('j', 'c');
    await copied('one\ntwo');
    await press('p');
    await copied('$.s');
  });

  it('goes up by the breadcrumb', async () => {
    const { row, button, selects } = await readWhole(SAMPLE);
    await row('3.10').click();
    await button('.n').click();
    await selects('"n": {');
  });

  it('copies text selected on screen as indented JSON', async () => {
    const { tree, press, copied } = await readWhole('{"a":[{"b":1}]}');
    await tree.evaluate((element) => getSelection().selectAllChildren(element));
    await press('ControlOrMeta+c');
    await copied(JSON.stringify({ a: [{ b: 1 }] }, null, 2));
  });

  it('saves the document as received', async () => {
    const { page, press } = await readWhole(SAMPLE);
    const [download] = await Promise.all([page.waitForEvent('download'), press('S')]);
    expect(await readFile(await download.path(), 'utf8')).to.equal(SAMPLE);
  });

  it('searches and copies inside a sandboxed page too', async () => {
    const sandbox = { 'content-security-policy': "sandbox; default-src 'none'" };
    const { searchbox, counts, button, viewer } = await readWhole(SAMPLE, sandbox);
    await button('Regular expression').click();
    await searchbox.fill('^n$');
    await counts('1 of 1');
    await button('Copy value').click();
    await viewer.getByText('Value copied').waitFor();
    await (await readWhole('0')).copied(NUMBERS);
  });
});
