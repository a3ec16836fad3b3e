import { expect } from 'chai';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { openView } from './open-view';

const BEFORE = '{"id":9007199254740992,"items":[1,2],"old":true}';
const AFTER = '{"items":[0.50,1,2],"id":9007199254740993}';
const CHANGES = ['added$.items[0]0.50', 'changed$.id90071992547409929007199254740993', 'removed$.oldtrue'];

const listsChanges = (root) =>
  eventually(async () => expect(await root.locator('.change').allTextContents()).to.eql(CHANGES));

describe('the changes view', () => {
  it('compares with pasted text, steps, searches and copies a patch', async () => {
    const { page, frame, viewer, button, search, count, clipboard } = await openView('Changes', AFTER);
    const paste = async (text) => {
      await button('Paste JSON…').click();
      await viewer.getByLabel('Earlier JSON').fill(text);
      await button('Compare').click();
    };
    await paste('{"id":1 2}');
    await viewer.getByRole('alert').getByText('Line 1, column 9').waitFor();
    await paste(BEFORE);
    await listsChanges(viewer);
    expect(await accessibilityViolations(page, frame)).to.eql([]);
    await button('Copy as JSON Patch').click();
    await eventually(async () =>
      expect(await clipboard()).to.include('{"op":"add","path":"/items/0","value":0.50}'),
    );
    await search('old');
    await count('1 of 1');
    await viewer.getByText('Change 3/3').waitFor();
    await search('');
    await button('Previous change').click();
    await viewer.getByRole('listbox').press('Enter');
    await viewer.getByRole('treeitem', { selected: true }).getByText('9007199254740993').waitFor();
  });

  it('compares a resent response with the one before', async () => {
    const { api } = await sharedExtension();
    const bodies = [BEFORE, AFTER];
    const url = api.route(({ response }) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end(bodies.shift()),
    );
    const { viewer, button } = await openView('Tree', { url });
    await button('Resend with edits').click();
    await button('Send').click();
    await viewer.getByRole('treeitem').getByText('0.50').waitFor();
    await viewer.getByRole('tab', { name: 'Changes' }).click();
    await listsChanges(viewer);
  });
});
