import { expect } from 'chai';
import { rowsOf } from '../browser/formats/driver';
import { editorIn } from '../browser/requests/request-editor';
import { eventually } from '../browser/support/eventually';
import { drive } from '../browser/workbench/workbench';
import { useFirefox } from './support/firefox';

const WORK = { cookieStoreId: 'firefox-container-2' };

describe("Firefox's containers and private windows", () => {
  const firefox = useFirefox();

  /** Opens a page that sets the cookie `who`, and resends its request without the recorded cookies. */
  async function resendAs(who, where) {
    const { api } = firefox;
    const url = api.serve('{}', { 'set-cookie': `who=${who}; HttpOnly; Path=/case` });
    const { viewer } = await firefox.view(`${url}?${who}`, where);
    await rowsOf(viewer);
    const editor = editorIn(viewer);
    await editor.click('Resend with edits');
    const { headers } = await editor.deliver(api, { url: `${api.serve('[]', {}, 201)}?${who}` });
    await editor.status('201');
    return headers.cookie;
  }

  it("sends a container's cookies and no other's, and shares the library with it", async () => {
    expect(await resendAs('plain', {})).to.equal('who=plain');
    expect(await resendAs('worker', WORK)).to.equal('who=worker');
    const url = firefox.api.serve('[]');
    for (const [where, cookie] of [
      [WORK, 'who=worker'],
      [{ cookieStoreId: 'firefox-container-1' }, undefined],
      [{}, 'who=plain'],
    ]) {
      const page = await firefox.open('workbench.html', where);
      expect((await editorIn(page).deliver(firefox.api, { url })).headers.cookie).to.equal(cookie);
      await drive(page).history.filter({ hasText: '?worker' }).waitFor();
    }
  });

  it('sends from a private window with its own cookies, and stores nothing of it', async () => {
    const { welcome } = firefox;
    const windowId = await welcome.evaluate(
      async () => (await chrome.windows.create({ incognito: true })).id,
    );
    expect(await resendAs('unseen', { windowId })).to.equal('who=unseen');
    const editor = editorIn(await firefox.open('workbench.html', { windowId }));
    await editor.notes('A private window stores nothing');
    await editor.send({ url: `${firefox.api.origin}/echo?unseen` });
    await editor.status('200');
    await welcome.evaluate((id) => chrome.windows.remove(id), windowId);

    const bench = drive(await firefox.open('workbench.html'));
    await bench.call('prepare');
    await eventually(async () => {
      const elsewhere = await welcome.evaluate(() =>
        Promise.all([
          chrome.storage.local.get(),
          chrome.storage.session.get(),
          chrome.scripting.getRegisteredContentScripts(),
        ]),
      );
      expect(JSON.stringify([await bench.stored(), elsewhere]).match(/.{0,150}unseen/g) ?? []).to.eql([]);
    }, 5000);
  });
});
