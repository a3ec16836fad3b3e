import { expect } from 'chai';
import { createRequest } from '../../../core/http/request';
import { useWorkbench } from '../workbench/workbench';
import { eventually } from '../support/eventually';
import { editorIn } from './request-editor';

/** Runs in an extension page: asks for a send, and resolves with the service worker's first report. */
const askToSend = () =>
  new Promise((resolve) => chrome.runtime.connect({ name: 'send' }).onMessage.addListener(resolve));

describe('a site', () => {
  const workbench = useWorkbench();
  let extension, api, order;
  beforeEach(() => {
    ({ extension, api } = workbench);
    order = { ticket: 'guessed', request: createRequest({ url: `${api.origin}/echo/unasked` }) };
  });

  /** A real send takes the same path, so once it has arrived an unasked one would have too. */
  async function expectNothingSent() {
    const editor = editorIn(await extension.open('workbench.html'));
    await editor.deliver(api, { url: `${api.origin}/echo/asked` });
    await editor.status('200');
    expect(api.received.map(({ target }) => target)).not.to.include('/echo/unasked');
  }

  async function embedViewer() {
    const page = await extension.open(`${api.origin}/form`, { waitUntil: 'load' });
    await page.evaluate((src) => {
      const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { src }));
      return new Promise((resolve) => frame.addEventListener('load', () => resolve()));
    }, `${extension.extensionOrigin}/viewer.html`);
    return { page, frame: page.frames()[1] };
  }

  it('gets no editor and no send by embedding the viewer and posting to it', async () => {
    const { page, frame } = await embedViewer();
    await page.evaluate((message) => {
      for (const data of [message, { ...message, secret: 'guessed', url: message.request.url }])
        frames[0].postMessage(data, '*', [new MessageChannel().port2]);
    }, order);
    await expectNothingSent();
    expect(await frame.getByRole('button', { name: 'Resend with edits' }).count()).to.equal(0);
  });

  it('has its frame refused by the service worker, even if code in that frame asks', async () => {
    const { frame } = await embedViewer();
    expect(await frame.evaluate(askToSend)).to.include({
      type: 'ended',
      failure: 'This page may not send requests.',
    });
    for (const [channel, call] of [
      ['recorded', 'exchange'],
      ['page-draft', 'read'],
      ['navigation', 'current'],
    ]) {
      const reply = await frame.evaluate((message) => chrome.runtime.sendMessage(message), {
        channel,
        call,
        input: ['1:1'],
      });
      expect(reply.error).to.contain('may not');
    }
    await frame.evaluate(async (message) => {
      const sink = new WritableStream();
      (await navigator.serviceWorker.getRegistration()).active.postMessage({ ...message, sink }, [sink]);
    }, order);
    await expectNothingSent();
    expect(await (await extension.open('workbench.html', {})).evaluate(askToSend)).to.include({
      type: 'admitted',
    });
  });

  it('hears nothing of a resend from its own JSON page, and cannot start one there', async () => {
    const { page, viewer } = await extension.view(api.serve('{"a":1}'));
    const editor = editorIn(viewer);
    await editor.click('Resend with edits');
    await editor.fill({ url: order.request.url });
    await page.evaluate((message) => {
      addEventListener('message', ({ data }) => (globalThis.heard = data));
      document.querySelector('iframe').contentWindow.postMessage(message, '*');
      dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', ctrlKey: true }));
    }, order);
    await editor.deliver(api, { url: api.serve('{"private":1}') });
    await editor.shows('private');
    expect(await page.evaluate(() => globalThis.heard)).to.equal(undefined);
    await eventually(async () => expect(await page.content()).not.to.contain('private'));
    await expectNothingSent();
  });
});
