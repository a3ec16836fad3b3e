import { expect } from 'chai';
import { ask, SANDBOX } from '../query/ask';
import { eventually } from '../support/eventually';

const SAMPLE = '[{"id":150,"tags":[],"name":"Bo"},{"id":2,"tags":[],"name":"Al"}]';

describe('the toolbar and the panels', () => {
  it('takes one row down to 720 px and two below, with every control inside the window', async () => {
    const { page, viewer, searchbox, field } = await ask(SAMPLE);
    await searchbox.fill('Bo');
    const toolbar = viewer.locator('.document-toolbar');
    for (const width of [1200, 1000, 720, 719, 480]) {
      await page.setViewportSize({ width, height: 600 });
      for (const focused of [field, searchbox]) {
        await focused.focus();
        await eventually(async () => {
          const { height, width: drawn } = await toolbar.boundingBox();
          expect([drawn, Math.floor(height / 30)], `${width} px`).to.eql([width, width < 720 ? 2 : 1]);
          const edges = await toolbar.evaluate((bar) =>
            [...bar.querySelectorAll('button, input')].map(
              (control) => control.getBoundingClientRect().right,
            ),
          );
          expect(Math.max(...edges)).to.be.at.most(width);
          expect((await focused.boundingBox()).width, `${width} px`).to.be.above(
            focused === field ? 240 : width < 1000 ? 60 : 150,
          );
        });
      }
    }
  });

  it('moves nothing for a half-typed query or pattern', async () => {
    const { tree, field, searchbox, says, button } = await ask(SAMPLE);
    const box = await tree.boundingBox();
    await field.fill('$[?@.id >');
    await says('alert', 'Invalid JSONPath');
    expect(await tree.boundingBox()).to.eql(box);
    await searchbox.fill('(');
    await button('Regular expression').click();
    await says('alert', 'unterminated group');
    expect(await tree.boundingBox()).to.eql(box);
  });

  it('closes each panel with Escape, newest first, and then ends the search', async () => {
    const { viewer, tree, press, searchbox, details } = await ask(SAMPLE);
    const editor = viewer.getByRole('region', { name: 'Request editor' });
    const status = viewer.getByRole('region', { name: 'Response details' });
    await searchbox.fill('Bo');
    await tree.press('i');
    await details.waitFor();
    await press('R');
    await editor.waitFor();
    await viewer.getByTitle('Headers and timing').click();
    await status.waitFor();
    for (const panel of [status, editor, details]) {
      expect(await panel.count()).to.equal(1);
      await press('Escape');
      await panel.waitFor({ state: 'detached' });
    }
    expect(await searchbox.inputValue()).to.equal('Bo');
    await press('Escape');
    await eventually(async () => expect(await searchbox.inputValue()).to.equal(''));
  });

  it('finds what the screen shows in each view, from a Russian keyboard', async () => {
    for (const headers of [{}, SANDBOX]) {
      const { page, viewer, searchbox, counts, row, copied } = await ask(SAMPLE, headers);
      const session = await page.context().newCDPSession(page);
      const russian = (key, code, modifiers = 0) =>
        session.send('Input.dispatchKeyEvent', {
          type: 'rawKeyDown',
          key,
          code,
          modifiers,
          windowsVirtualKeyCode: code.charCodeAt(3),
        });
      await row('150').click();
      await russian('с', 'KeyC');
      await copied('150');
      await row('"Bo"').click();
      await russian('с', 'KeyC', 2);
      await copied('Bo');
      await russian('а', 'KeyF', 2);
      await viewer.locator('[type=search]:focus').waitFor();
      for (const [view, keys] of [
        ['Tree', 2],
        ['Raw', 2],
        ['Table', 1],
      ]) {
        await viewer.getByRole('tab', { name: view }).click();
        for (const [text, count] of [
          ['"id": 150', 1],
          ['"id":150', 1],
          ['"tags"', keys],
        ]) {
          await searchbox.fill('');
          await counts('');
          await searchbox.fill(text);
          await counts(`1 of ${count}`);
        }
      }
    }
  });
});
