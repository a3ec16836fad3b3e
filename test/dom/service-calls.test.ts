import './support/dom';
import { expect } from 'chai';
import { callLibrary } from '../../viewer/client/saved/library-client';

describe('a call to the service worker', () => {
  afterEach(() => delete globalThis.chrome);

  /** Answers each message with the next of these. The browser's own errors may be in any language. */
  async function callWith(answers, id = 'draft') {
    let sent = 0;
    const sendMessage = async () => answers[sent++] ?? Promise.reject(new Error('Kanal geschlossen'));
    globalThis.chrome = { runtime: { id: 'extension', sendMessage } };
    const outcome = await callLibrary((library) => library.deleteDraft(id)).catch(({ message }) => message);
    return [outcome, sent];
  }

  it('is made again when the service worker was stopped', async () => {
    expect(await callWith([undefined, { ok: true, value: 'done' }])).to.eql(['done', 2]);
  });

  it('gives up after three tries', async () => {
    expect(await callWith([])).to.eql([
      'The browser stopped the extension before it answered. Try again.',
      3,
    ]);
  });

  it('is not made again after an answer, whatever that says', async () => {
    expect(await callWith([{ ok: false, error: 'message port closed' }])).to.eql(['message port closed', 1]);
  });

  it('is not made again when it is too large for a message', async () => {
    const [outcome, sent] = await callWith([], 'x'.repeat(64 << 20));
    expect(outcome).to.include('too large');
    expect(sent).to.equal(1);
  });
});
