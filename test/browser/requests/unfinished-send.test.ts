import { expect } from 'chai';
import { useWorkbench } from '../workbench/workbench';
import { eventually } from '../support/eventually';
import { heldRoute, openEditor, sendRules } from './request-editor';

describe('a send that does not finish', () => {
  const workbench = useWorkbench();
  let extension, api, editor;
  beforeEach(async () => {
    ({ extension, api } = workbench);
    editor = await openEditor(extension);
  });

  it('can be cancelled, which the server sees', async () => {
    const { url, held } = heldRoute(api);
    await editor.deliver(api, { url });
    await editor.click('Cancel');
    await editor.notes('cancelled');
    await eventually(() => expect(held[0].closed).to.equal(true));
    await eventually(async () => expect(await sendRules(editor.page)).to.eql([]));
  });

  it('ends when its tab closes', async () => {
    const { url, held } = heldRoute(api);
    await editor.deliver(api, { url });
    await editor.page.close();
    await eventually(() => expect(held[0].closed).to.equal(true));
  });

  it('times out', async () => {
    await editor.tab('Options');
    await editor.role('spinbutton', 'Time-out in seconds').fill('0.3');
    await editor.send({ url: heldRoute(api).url });
    await editor.alerts('timed out after 0.3 s');
  });

  it('keeps the part of a body that came before the connection dropped', async () => {
    const { url, held } = heldRoute(api);
    await editor.deliver(api, { url });
    held[0].writeHead(200, { 'content-type': 'text/plain', 'content-length': 99 }).write('first line');
    await editor.shows('first line');
    held[0].destroy();
    await editor.alerts('closed the connection before the body ended');
    await editor.shows('first line');
  });

  it('says so when the service worker is stopped, leaves no rule, and sends again', async () => {
    await editor.deliver(api, { url: heldRoute(api).url, headers: 'Cookie: a=1' });
    await extension.stopServiceWorker(editor.page);
    await editor.alerts('stopped the extension');
    await eventually(async () => expect(await sendRules(editor.page)).to.eql([]));
    expect((await editor.deliver(api, { url: `${api.origin}/echo` })).headers.cookie).to.equal('a=1');
    await editor.status('200');
  });
});
