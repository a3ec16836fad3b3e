import { expect } from 'chai';
import { ruleOf } from '../../unit/rules/rule-of';
import { editorIn } from '../requests/request-editor';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { read, readWhole } from '../viewer/drive';

const NEXT_HEARTBEAT = `new Promise((resolve) =>
  headStart.started.worker.addEventListener('message', ({ data }) => data.type === 'heartbeat' && resolve()))`;

describe('a document worker that ends during a load', () => {
  it('leaves the text under the reason, and a reload shows the document', async () => {
    const { api } = await sharedExtension();
    let loads = 0;
    const url = api.route(({ response }) => {
      response.writeHead(200, { 'content-type': 'application/json' }).write('["first",');
      if (loads++ > 0) response.end('"last"]');
    });
    const reader = await read(url);
    await reader.row('first').waitFor();
    const frame = reader.page.frames()[1];
    await frame.evaluate(NEXT_HEARTBEAT);
    await reader.page.workers()[0].evaluate(() => void setTimeout(() => close()));

    await editorIn(reader.page).alerts('has ended. Reload the page');
    expect(await reader.page.locator('body').innerText()).to.equal('["first",');
    expect(await reader.page.locator('pre').isVisible()).to.equal(true);
    await reader.page.reload();
    await reader.row('last').waitFor();
  });

  it('is told apart from one that is only busy', async () => {
    const reader = await readWhole('{"a":{"b":1}}');
    await reader.page.frames()[1].evaluate(NEXT_HEARTBEAT);
    await reader.page.workers()[0].evaluate('for (const end = Date.now() + 3500; Date.now() < end; );');
    await reader.searchbox.fill('b');
    await reader.counts('1 of 1');
    expect(await reader.viewer.getByRole('alert').count()).to.equal(0);
  });
});

describe('full session storage', () => {
  it('makes room, so that a JSON page still opens with its request', async () => {
    const { open } = await sharedExtension();
    const control = await open('manifest.json', {});
    await control.evaluate(async () => {
      for (let tab = -1, size = 1 << 20; size >= 32; tab--)
        await chrome.storage.session
          .set({ [`navigations:${tab}`]: 'x'.repeat(size) })
          .catch(() => (size /= 2));
    });
    try {
      const reader = await readWhole('{"a":1}');
      await reader.button('Resend with edits').click();
      expect(await editorIn(reader.viewer).url.inputValue()).to.equal(reader.url);
    } finally {
      await control.evaluate(async () => {
        const keys = Object.keys(await chrome.storage.session.get(null));
        await chrome.storage.session.remove(keys.filter((key) => key.startsWith('navigations:-')));
      });
    }
  });
});

describe('site rules that would not fit in a message', () => {
  it('are refused with the cause', async () => {
    const control = await (await sharedExtension()).open('manifest.json', {});
    const mock = ruleOf({ kind: 'mock', enabled: false, status: 200, headers: [], body: '' });
    const reply = await control.evaluate((rule) => {
      const rules = Array.from({ length: 11 }, (_, at) => ({
        ...rule,
        id: `${at}`,
        body: 'x'.repeat(4.6e6),
      }));
      const profile = { id: 'large', name: 'Large', enabled: false, rules };
      return chrome.runtime.sendMessage({ channel: 'rules', call: 'addProfile', input: [profile] });
    }, mock);
    expect(reply.error).to.match(/can hold 50.* MB in all/);
  });
});

describe('a viewer frame that a site embeds', () => {
  it('gives its worker nothing to do, and ends it when a handover is refused', async () => {
    const { open, api, extensionOrigin } = await sharedExtension();
    const page = await open(`${api.origin}/form`, { waitUntil: 'load' });
    await page.evaluate((src) => {
      const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { src }));
      return new Promise((resolve) => frame.addEventListener('load', () => resolve()));
    }, `${extensionOrigin}/viewer.html`);
    const frame = page.frames()[1];
    await eventually(() => expect(page.workers()).to.have.length(1));
    await frame.evaluate('Worker.prototype.postMessage = () => (globalThis.hasWork = true); 0');
    await page.evaluate(() => {
      const { port2: control } = new MessageChannel();
      const handover = { secret: 'guessed', url: location.href, body: new Blob(['[1]']), facts: {}, control };
      frames[0].postMessage(handover, '*', [control]);
    });
    await frame.getByText('did not open this frame').waitFor();
    expect(await frame.evaluate(() => globalThis.hasWork)).to.equal(undefined);
    await eventually(() => expect(page.workers()).to.have.length(0));
  });
});
