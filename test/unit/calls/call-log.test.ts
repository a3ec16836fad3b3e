import { expect } from 'chai';
import { isApiCall } from '../../../core/calls/browser-entry';
import { CallLog } from '../../../core/calls/call-log';
import { openLoggedCall } from '../../../core/calls/open-logged-call';
import { previousCall } from '../../../core/calls/previous-call';
import { prepareRequest } from '../../../core/http/prepare-request';
import { addCall, entryOf } from './entries';

const at = (path) => `https://app.test/${path}`;
const paths = (log) => log.summaries().map(({ url }) => new URL(url).pathname.slice(1));
const opened = async (call) => openLoggedCall(await addCall(new CallLog(), call));

describe("the panel's log", () => {
  it('takes the calls of scripts, with or without a type from the browser', () => {
    const isTaken = (call) => isApiCall(entryOf(call));
    const script = { 'content-type': 'text/javascript' };
    for (const call of [
      { type: 'xhr', headers: script },
      { type: 'ping' },
      { type: null, sent: { 'Sec-Fetch-Dest': 'empty' }, headers: script },
      { type: null, sent: { Accept: '*/*' } },
    ])
      expect(isTaken(call), JSON.stringify(call)).to.equal(true);
    for (const call of [
      { type: 'script' },
      { url: 'data:,1' },
      { type: null, sent: { 'Sec-Fetch-Dest': 'empty', 'Access-Control-Request-Method': 'PUT' } },
      { type: null, sent: { 'Sec-Fetch-Dest': 'empty', 'Sec-WebSocket-Key': 'a' } },
      { type: null, sent: { 'Sec-Fetch-Dest': 'manifest' } },
      { type: null, sent: { Accept: 'text/html,application/xhtml+xml' } },
      { type: null, sent: { Accept: '*/*' }, headers: script },
    ])
      expect(isTaken(call), JSON.stringify(call)).to.equal(false);
  });

  it('lists calls as they started, and clears them only for a new page that the user saw coming', async () => {
    const log = new CallLog();
    log.showPage({ startedAt: 100 }, { ...log.mark(), now: 100 });
    await addCall(log, { url: at('b'), at: 300 });
    await addCall(log, { url: at('a'), at: 200 });
    log.showPage({ startedAt: 400 }, { ...log.mark(), now: 450 });
    expect(paths(log), 'before the panel was shown').to.eql(['a', 'b']);

    log.onChange = () => undefined;
    log.showPage({ startedAt: 400 }, { ...log.mark(), now: 500 });
    expect(paths(log), 'after pushState').to.eql(['a', 'b']);
    log.preserves = true;
    log.showPage({ startedAt: 600 }, { ...log.mark(), now: 650 });
    expect(paths(log), 'preserved').to.eql(['a', 'b']);

    log.preserves = false;
    await addCall(log, { url: at('just-before'), at: 799 });
    const mark = { ...log.mark(), now: 850 };
    await addCall(log, { url: at('early'), at: 790 });
    log.showPage({ startedAt: 800 }, mark);
    await addCall(log, { url: at('late-from-the-old-page'), at: 700 });
    expect(paths(log)).to.eql(['early']);
    log.showPage({ startedAt: 600 }, { ...log.mark(), now: 900 });
    expect(paths(log), 'after Back').to.eql([]);
  });

  it('drops old bodies before old calls, and says so', async () => {
    const log = new CallLog({ calls: 4, bytes: 2500, bodyBytes: 1000 });
    const calls = [];
    for (const name of 'abc') calls.push(await addCall(log, { url: at(name), body: name.repeat(1000) }));
    calls.push(await addCall(log, { url: at('d'), body: 'd'.repeat(1001) }));
    expect(calls.map((call) => openLoggedCall(call).bodyNote)).to.eql([
      'This body made room for newer ones: the panel holds 2.5 KB.',
      undefined,
      undefined,
      'The panel keeps no body of over 1.0 KB.',
    ]);
    expect(log.summaries().map(({ lacksBody }) => lacksBody)).to.eql([true, false, false, true]);
    await addCall(log, { url: at('e') });
    expect([paths(log), log.dropped]).to.eql([[...'bcde'], 1]);

    log.add(entryOf(), async () => ({ text: 'x'.repeat(1000), isBase64: false }));
    log.clear();
    for (const name of 'fg') await addCall(log, { url: at(name), body: name.repeat(1000) });
    expect(
      log.summaries().map(({ lacksBody }) => lacksBody),
      'all the room is back',
    ).to.eql([false, false]);
    for (const name of 'hi') await addCall(log, { url: at(name), sent: { Cookie: 'c'.repeat(2000) } });
    expect(paths(log), 'headers count too').to.eql(['i']);
  });

  it('says why a body is missing, and calls none empty that may not be', async () => {
    for (const [call, note] of [
      [{ body: null, size: 9 }, /no longer holds/],
      [{ body: '', size: 9 }, /no longer holds/],
      [{ body: '', headers: { 'content-length': 9 } }, /kept no copy/],
      [{ body: '' }, /It was empty, or/],
      [{ body: null, status: 302, headers: { location: '/b' } }, /redirect/],
    ]) {
      const { body, bodyNote } = await opened(call);
      expect(body).to.equal(undefined);
      expect(bodyNote).to.match(note);
    }
    const { body, exchange } = await opened({ body: null, status: 204, error: 'net::ERR_ABORTED' });
    expect([body.size, exchange.failure]).to.eql([0, undefined]);
    expect((await opened({ body: '[1,', size: 900 })).exchange.failure).to.match(/only the first 3 B/);
    expect((await opened({ body: '"\uFFFD"', size: 3 })).exchange.failure).to.match(/could not decode/);
    const refused = await opened({ body: null, status: 0, error: 'net::ERR_CONNECTION_REFUSED' });
    expect(refused.exchange.failure).to.match(/^app.test refused/);
  });

  it('resends the headers and bytes that were sent, and fills in no variable', async () => {
    const sent = {
      ':authority': 'app.test',
      cookie: 'a={{token}}',
      'content-length': 4,
      'if-none-match': '"1"',
    };
    const { request, caveat } = (await opened({ method: 'PUT', sent, payload: 'ÿ\0ÈA' })).exchange;
    const { headers, body } = prepareRequest(request);
    expect([...body]).to.eql([255, 0, 200, 65]);
    expect(headers.filter(({ name }) => name !== 'Content-Type')).to.eql([
      { name: 'cookie', value: 'a={{token}}' },
    ]);
    expect([request.literalBraces, caveat]).to.eql([true, undefined]);

    expect((await opened({})).exchange.request.useCookies, 'it had none').to.equal(false);
    const provisional = (await opened({ sent: {} })).exchange;
    expect([provisional.request.useCookies, provisional.caveat]).to.match(/^true,DevTools did not report/);
    const cut = await opened({ method: 'PUT', sent: { Host: 'a', 'Content-Length': 900 }, payload: '[1,' });
    expect([cut.exchange.request.body.kind, cut.exchange.caveat]).to.match(
      /^none,The original request had a body/,
    );
  });

  it('compares with the last call of the same method, path and operation that has its body', async () => {
    const log = new CallLog();
    const call = (name, more) => ({ method: 'POST', payload: `{"query":"query ${name}{a}"}`, ...more });
    for (const each of [
      call('A'),
      call('A', { url: at('api/orders?page=2') }),
      call('B'),
      call('A', { method: 'PUT' }),
      call('A', { url: at('api/other') }),
      call('A', { body: null, size: 9 }),
      call('A'),
    ])
      await addCall(log, each);
    const calls = log.summaries();
    expect([previousCall(calls, calls[0]), previousCall(calls, calls[6])]).to.eql([undefined, calls[1]]);
  });
});
