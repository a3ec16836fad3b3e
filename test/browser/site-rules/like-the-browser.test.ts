import { expect } from 'chai';
import { eventually } from '../support/eventually';
import { createStage } from './stage';

const BODY = '{"item":"水"}';

/** Runs in the page: every event of one XMLHttpRequest, and what can be read at its end. */
const TRACE_XHR = `(url, { responseType = '', timeout = 0, abort, sync, body, again }) => new Promise((resolve) => {
  const xhr = new XMLHttpRequest();
  const events = [];
  for (const type of ['readystatechange', 'loadstart', 'progress', 'load', 'error', 'abort', 'timeout', 'loadend'])
    xhr.addEventListener(type, () => events.push(type + ' ' + xhr.readyState + ' ' + xhr.status));
  const start = () => {
    xhr.open(body ? 'POST' : 'GET', url, !sync);
    if (!sync) Object.assign(xhr, { responseType, timeout });
    xhr.send(body);
  };
  xhr.onloadend = () => setTimeout(async () => {
    if (again-- > 0) return start();
    const { response, readyState } = xhr;
    const value = /blob|arraybuffer/.test(responseType) ? await new Response(response).text() : response;
    resolve({ events: sync ? [] : events, value, readyState, type: xhr.getResponseHeader('Content-Type'), timeout: xhr.timeout });
  });
  start();
  if (abort) xhr.abort();
})`;

describe('a call that a rule takes up behaves as the browser would have it', () => {
  let stage, app, real, silent;
  beforeEach(async () => {
    stage = await createStage();
    real = stage.app.serve(BODY);
    silent = stage.app.route(() => undefined);
    const headers = [{ name: 'Content-Type', value: 'application/json', enabled: true }];
    await stage.useRules(
      { kind: 'mock', pattern: '/mocked', status: 200, headers, body: BODY },
      { kind: 'delay', pattern: '/held', milliseconds: 600_000 },
      { kind: 'redirect', pattern: '/moved', to: real },
      { kind: 'redirect', pattern: '/echo', to: `${stage.app.origin}/app/api/orders` },
    );
    app = await stage.openApp();
  });
  afterEach(() => stage.cleanUp());

  const trace = (url, options) => app.evaluate(`(${TRACE_XHR})(...${JSON.stringify([url, options])})`);

  it('in the events and the response of an XMLHttpRequest', async () => {
    const types = ['', 'json', 'blob', 'arraybuffer'].map((responseType) => ({ responseType }));
    for (const options of [...types, { body: 'x' }, { again: 1 }, { sync: true }, { timeout: 50_000 }]) {
      const expected = await trace(real, options);
      for (const url of ['/mocked', '/moved'])
        expect(await trace(url, options), `${url} ${JSON.stringify(options)}`).to.deep.equal(expected);
    }
  });

  it('when a held XMLHttpRequest is aborted or times out', async () => {
    for (const options of [{ abort: true }, { timeout: 30 }])
      expect(await trace('/held', options)).to.deep.equal(await trace(silent, options));
  });

  it('when a mocked XMLHttpRequest is used again after the rules are switched off', async () => {
    await app.evaluate(`window.xhr = new XMLHttpRequest(); xhr.open('GET', '/mocked', false); xhr.send()`);
    await stage.cleanUp();
    expect(await app.evaluate(`xhr.open('GET', '/mocked', false); xhr.send(); xhr.status`)).to.equal(404);
  });

  it('when a held fetch is aborted', async () => {
    const failure = await app.evaluate(() =>
      fetch('/held', { signal: AbortSignal.timeout(30) }).catch((error) => error.name),
    );
    expect(failure).to.equal('TimeoutError');
  });

  it('when it is made as the page closes', async () => {
    await app.evaluate(() =>
      addEventListener('pagehide', () => fetch('/echo', { method: 'POST', body: 'bye', keepalive: true })),
    );
    await app.goto('about:blank');
    await eventually(() => expect(stage.app.received.map(({ body }) => String(body))).to.include('bye'));
  });

  it('with a Request, a form, or arguments that the browser refuses', async () => {
    const seen = await app.evaluate(async () => {
      const form = new FormData();
      form.set('file', new File(['content'], 'a.txt'));
      const request = new Request('/echo', { method: 'POST', body: form });
      const headers = { 'content-type': request.headers.get('content-type') };
      const echoed = await new Response((await fetch(request)).body, { headers }).formData();
      const refused = await fetch('/mocked', { body: 'x' }).catch((error) => error.name);
      return [await echoed.get('file').text(), refused, (await fetch('/mocked')).clone().url];
    });
    expect(seen).to.deep.equal(['content', 'TypeError', `${stage.app.origin}/mocked`]);
  });
});
