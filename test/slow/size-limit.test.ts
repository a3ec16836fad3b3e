import { expect } from 'chai';
import { messagesOf } from '../browser/formats/driver';
import { sharedExtension } from '../browser/support/extension';

describe('a document past the limit of 1 GiB', () => {
  it('says so, and keeps what was read', async () => {
    const { view, api } = await sharedExtension();
    const { viewer } = await view(`${api.origin}/large/strings/1.1gb`);
    const tree = viewer.locator('[role=tree][aria-busy=false]');
    await tree.waitFor({ timeout: 180_000 });
    expect(await messagesOf(viewer, 'alert')).to.include('larger than the limit of 1 GiB');
    await tree.press('End');
    await tree
      .getByText(/^1\d{6}$/)
      .first()
      .waitFor();
  }).timeout(200_000);
});
