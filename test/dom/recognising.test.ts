import './support/dom';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import '../../content/take-over.script';
import { judgeHtml } from '../../content/judge-html';
import { judgePage } from '../../content/judge-page';
import { shared } from '../../content/showing';
import { recognise } from '../../core/document/recognise';
import { RETYPED } from '../../core/messages/page';

const TEXT = '{"w":"señal 水"}';
const GARBLED = Buffer.from(TEXT).toString('latin1');
const FOREIGN = '<div id="translate">Translate</div>';

class StyleSheet {
  text = '';
  replaceSync(text) {
    this.text = text;
  }
}

describe("the content script's verdict on a page", () => {
  const real = { document, chrome: globalThis.chrome, CSSStyleSheet, matchMedia: globalThis.matchMedia };
  let calls, unanswered, mount;

  /** The service worker. Unless a test says otherwise it declines to mount, which needs a real browser. */
  const ANSWERS = { recognise, judgeHtml, current: () => null, mount: () => mount() };
  async function sendMessage({ call, input }) {
    calls.push(call);
    unanswered++;
    try {
      return { ok: true, value: await ANSWERS[call](...input) };
    } finally {
      unanswered--;
    }
  }
  beforeEach(() => {
    [calls, unanswered, mount] = [[], 0, () => null];
    const chrome = { runtime: { sendMessage, getURL: (file) => `data:text/javascript,//${file}` } };
    Object.assign(globalThis, { chrome, CSSStyleSheet: StyleSheet, matchMedia: () => ({ matches: false }) });
  });
  afterEach(() => {
    Object.assign(globalThis, real);
    delete shared.verbatimCover;
  });

  async function settle() {
    do {
      await nextTurn();
      // The content script loads the rest of itself.
      await import(chrome.runtime.getURL('take-over.js'));
      await nextTurn();
    } while (unanswered > 0);
  }

  /** Builds the page as the browser does for its type, and runs the content script in it. */
  async function load(contentType, body, { before = '', readyState = 'complete' } = {}) {
    const isHtml = contentType === 'text/html';
    const page = new DOMParser().parseFromString(isHtml ? body : '<pre style="">', 'text/html');
    if (!isHtml) page.querySelector('pre').append(body);
    page.body.insertAdjacentHTML('afterbegin', before);
    Object.defineProperties(page, {
      contentType: { value: contentType },
      readyState: { value: readyState },
      adoptedStyleSheets: { value: [] },
    });
    globalThis.document = page;
    const markup = page.documentElement.outerHTML;
    judgePage();
    await settle();
    return { page, markup };
  }
  const isCovered = () => Boolean(shared.verbatimCover?.text);

  const JSON_PAGES = [
    ...[
      RETYPED,
      'application/vnd.demo+json',
      'application/problem+json',
      'text/json',
      'application/json+demo',
    ].map((type) => [type, TEXT]),
    ['application/json', 'Warning: cache is cold\n{"rows":[]}'],
    ['application/json', ''],
    ['text/plain', GARBLED],
    ['text/html', GARBLED],
    ['text/plain', '{"n":1}\n{"n":,}\n{"n":2}'],
    ['text/plain', ")]}'\n[7]"],
    ['text/plain', 'for(;;);[7]'],
    ['text/javascript', "/**/ typeof show === 'function' && show([4,5]);"],
    ['text/plain', '{"a":1, /* why */ "b":NaN,}'],
    ['text/plain', '{"a":1 "b":2}'],
    ['text/plain', '{"a":[1,"b'],
    ['text/markdown', '```json\n{"a":1}\n```\n'],
  ];
  for (const [type, body] of JSON_PAGES)
    it(`takes ${JSON.stringify(body)} as ${type}, also beside another extension's element`, async () => {
      await load(type, body);
      await load(type, body, { before: FOREIGN });
      expect(calls.filter((call) => call === 'mount')).to.have.length(2);
    });

  const OTHER_PAGES = [
    ['text/html', '<!doctype html><h1>Shop</h1>'],
    ['text/html', '<!doctype html>{"a":1}'],
    ['text/html', '<pre>{"a":1}</pre>'],
    ['text/html', '<title>Result</title>{"a":1}'],
    ['text/html', '<h1>Orders</h1>{"a":1}'],
    ['text/html', '[1] A footnote'],
    ['text/plain', '[section]\nkey=1'],
    ['text/plain', '[12:00] text'],
    ['text/plain', 'Warning: cache is cold\n{"rows":[]}'],
    ['text/plain', ''],
    ['text/markdown', '```json\n{"a":1}\n```\nCall it twice.'],
    ['text/javascript', 'start({"a":1});\nrun();'],
    ['text/css', '[hidden]{}'],
    ['image/svg+xml', '{"a":1}'],
  ];
  for (const [type, body] of OTHER_PAGES)
    it(`leaves ${JSON.stringify(body)} as ${type} untouched`, async () => {
      const { page, markup } = await load(type, body);
      expect(calls).not.to.include('mount');
      expect(isCovered()).to.equal(false);
      expect(page.documentElement.outerHTML).to.equal(markup);
    });

  it('asks the service worker nothing about an ordinary HTML page', async () => {
    await load('text/html', '<!doctype html><p>Hello');
    await load('text/html', '<p>Hello');
    expect(calls).to.eql([]);
  });

  for (const [rest, isJson] of [
    [',{"a":1}', true],
    [':00] Started\n', false],
  ])
    it(`hides "[12" until ${JSON.stringify(rest)} decides`, async () => {
      const { page } = await load('text/plain', '[12', { readyState: 'loading' });
      expect([isCovered(), calls.includes('mount')]).to.eql([true, false]);
      page.querySelector('pre').append(rest);
      await settle();
      expect([isCovered(), calls.includes('mount')]).to.eql([false, isJson]);
    });

  it('shows the text under the reason if the service worker fails', async () => {
    mount = () => Promise.reject(new Error('No room.'));
    const { page } = await load(RETYPED, TEXT);
    expect(page.querySelector('[role=alert]').textContent).to.equal('Verbatim JSON did not start. No room.');
    expect(page.body.textContent).to.equal(TEXT);
    expect([isCovered(), page.querySelector('iframe')]).to.eql([false, null]);
  });
});
