import { expect } from 'chai';
import { startDemoApi } from '../../../fixtures/demo-api';
import { heldRoute, openEditor, sendRules } from './request-editor';
import { eventually } from '../support/eventually';
import { useWorkbench } from '../workbench/workbench';

describe('sending a request', () => {
  const workbench = useWorkbench();
  let extension, api, editor, echo;
  beforeEach(async () => {
    ({ extension, api } = workbench);
    echo = `${api.origin}/echo`;
    editor = await openEditor(extension);
  });
  afterEach(() => extension.context.clearCookies());

  const holdCookie = () =>
    extension.context.addCookies([{ name: 'sid', value: 'real', url: api.origin, httpOnly: true }]);

  async function attach(button, file) {
    const chooser = editor.page.waitForEvent('filechooser');
    await editor.click(button);
    await (await chooser).setFiles(file);
    await editor.shows(file.name);
  }

  it('changes only the parameter that was edited', async () => {
    await editor.fill({ url: `${api.origin}/e?sig=a%2Bb%3D&q=x%26y&list=a,b+c&n=1&flag` });
    expect(await editor.role('textbox', 'Parameter 1 value').inputValue()).to.equal('a+b=');
    await editor.role('textbox', 'Parameter 4 value').fill('2 & 3');
    await editor.role('checkbox', 'Include parameter 3').uncheck();
    expect(await editor.url.inputValue()).not.to.contain('list');
    await editor.role('checkbox', 'Include parameter 3').check();
    expect((await editor.deliver(api)).target).to.equal(
      '/e?sig=a%2Bb%3D&q=x%26y&list=a,b+c&n=2%20%26%203&flag',
    );
  });

  it('sends every method, and a custom one', async () => {
    for (const method of ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'])
      expect((await editor.deliver(api, { method, url: echo })).method).to.equal(method);
    await editor.fill({ method: 'Custom…' });
    await editor.page.keyboard.type('purge');
    expect((await editor.deliver(api)).method).to.equal('PURGE');
  });

  it('delivers the headers that fetch forbids as typed, and never its own origin', async () => {
    const typed = {
      origin: 'https://shop.example',
      referer: 'https://shop.example/cart?step=2',
      'user-agent': 'probe/1.0',
      host: 'api.example',
      cookie: 'sid=typed',
      'sec-fetch-site': 'same-origin',
      'accept-encoding': 'identity',
      date: 'Tue, 01 Dec 2026 10:00:00 GMT',
      dnt: '1',
      via: '1.1 edge',
      te: 'trailers',
      connection: 'close',
      'keep-alive': 'timeout=5',
      'proxy-authorization': 'Basic eDp5',
      'access-control-request-method': 'PUT',
      'x-http-method-override': 'TRACE',
      'cache-control': 'max-age=5',
      'x-empty': '',
    };
    const lines = Object.entries(typed).map(([name, value]) => `${name}: ${value}`);
    const headers = [...lines, 'X-Mixed-Case: señal 水', '// X-Off: 1'].join('\n');
    const received = await editor.deliver(api, { method: 'POST', url: echo, headers });
    expect(received.headers).to.include(typed).and.not.have.property('x-off');
    expect(received.rawHeaders).to.include('X-Mixed-Case');
    expect(Buffer.from(received.headers['x-mixed-case'], 'latin1').toString()).to.equal('señal 水');

    const plain = await editor.deliver(api, { headers: '' });
    expect(plain.headers).not.to.have.any.keys('origin', 'referer', 'sec-fetch-site');
    expect(plain.rawHeaders.join()).not.to.contain('extension');
  });

  it("sends the browser's cookies, or typed ones in their place, or none", async () => {
    await holdCookie();
    expect((await editor.deliver(api, { url: echo })).headers.cookie).to.equal('sid=real');

    const renews = api.serve('{}', { 'set-cookie': 'sid=renewed; Path=/' }, 201);
    expect(
      (await editor.deliver(api, { url: renews, headers: 'Cookie: sid=typed' })).headers.cookie,
    ).to.equal('sid=typed');
    await editor.status('201');
    expect((await extension.context.cookies()).map(({ value }) => value)).to.eql(['real']);

    await editor.tab('Options');
    await editor.role('checkbox', "Use the browser's cookies").uncheck();
    expect((await editor.deliver(api, { url: echo, headers: '' })).headers).not.to.have.property('cookie');
  });

  it('keeps two sends to one URL apart, touches no other request, and leaves no rule', async () => {
    const { url, held } = heldRoute(api);
    const first = await editor.deliver(api, { url, headers: 'User-Agent: first\nCookie: a=1' });
    const other = await openEditor(extension);
    const second = await other.deliver(api, { url, headers: 'User-Agent: second' });
    const site = await extension.open(`${api.origin}/form`, { waitUntil: 'load' });
    await site.evaluate((target) => void fetch(target), url);
    await eventually(() => expect(held).to.have.length(3));
    expect(first.headers).to.include({ 'user-agent': 'first', cookie: 'a=1' });
    expect(second.headers).to.include({ 'user-agent': 'second' }).and.not.have.property('cookie');
    expect(api.received.at(-1).headers).not.to.have.property('cookie');
    expect(api.received.at(-1).headers['user-agent']).to.contain('Mozilla');
    expect(await sendRules(editor.page)).not.to.be.empty;

    held[1].writeHead(202).end();
    held[0].writeHead(201).end();
    await Promise.all([editor.status('201'), other.status('202')]);
    expect(await sendRules(editor.page)).to.eql([]);
  });

  it('is not changed by rules for the site', async () => {
    const requestHeaders = [{ header: 'x-site-rule', operation: 'set', value: 'on' }];
    const rule = {
      id: 1_999_999,
      priority: 5000,
      condition: { urlFilter: echo },
      action: { type: 'modifyHeaders', requestHeaders },
    };
    const update = (change) =>
      editor.page.evaluate((rules) => chrome.declarativeNetRequest.updateSessionRules(rules), change);
    await update({ addRules: [rule] });
    try {
      await editor.page.evaluate((url) => fetch(url).then(() => undefined), echo);
      expect(api.received.at(-1).headers).to.have.property('x-site-rule');
      expect((await editor.deliver(api, { url: echo })).headers).not.to.have.property('x-site-rule');
    } finally {
      await update({ removeRuleIds: [rule.id] });
    }
  });

  it('never answers from the cache', async () => {
    const url = api.serve('{}', { 'cache-control': 'max-age=3600' });
    await editor.deliver(api, { url });
    await editor.status('ms');
    expect((await editor.deliver(api)).target).to.equal(new URL(url).pathname);
  });

  it('says that GET cannot have a body before anything is sent', async () => {
    const last = api.received.at(-1);
    await editor.fill({ url: echo, body: '{"a":1}' });
    await editor.notes('cannot send a body with GET');
    await editor.click('Send');
    await editor.alerts('cannot send a body with GET');
    expect(api.received.at(-1)).to.equal(last);
  });

  it('stops at an unknown variable and names it', async () => {
    await editor.send({ method: 'POST', url: echo, body: '{"to":"{{recipient}}"}' });
    await editor.alerts('{{recipient}} has no value');
    await editor.click('Keep the braces');
    await editor.status('200');
    expect(api.received.at(-1).body.toString()).to.equal('{"to":"{{recipient}}"}');
  });

  it('sends JSON byte for byte, valid or not, and formats it without touching numbers', async () => {
    const body = '{"ref": 18446744073709551615,"price":1.10}';
    const received = await editor.deliver(api, { method: 'POST', url: echo, body });
    expect(received.body.toString()).to.equal(body);
    expect(received.headers['content-type']).to.equal('application/json');
    await editor.click('Format');
    expect((await editor.deliver(api)).body.toString()).to.equal(
      '{\n  "ref": 18446744073709551615,\n  "price": 1.10\n}',
    );
    expect((await editor.deliver(api, { body: '{"é":1 "b"}' })).body.toString()).to.equal('{"é":1 "b"}');
    await editor.shows('Line 1, column 8');
  });

  it('sends forms, multipart, files and GraphQL', async () => {
    await editor.fill({ method: 'POST', url: echo, bodyType: 'Form', body: 'a=x+y&b=1' });
    await editor.role('textbox', 'Field 2 value').fill('é&=');
    expect((await editor.deliver(api)).body.toString()).to.equal('a=x+y&b=%C3%A9%26%3D');

    const bytes = Buffer.from([0, 255, 13, 10, 128]);
    await editor.fill({ bodyType: 'Multipart' });
    await editor.role('textbox', 'Part 3 name').fill('scan');
    await attach('Choose a file for part 3', { name: 'scan.bin', mimeType: 'image/png', buffer: bytes });
    const multipart = await editor.deliver(api);
    const form = await new Response(multipart.body, { headers: multipart.headers }).formData();
    expect([form.get('a'), form.get('b'), form.get('scan').name]).to.eql(['x y', 'é&=', 'scan.bin']);
    expect(Buffer.from(await form.get('scan').arrayBuffer())).to.eql(bytes);

    await editor.fill({ bodyType: 'File' });
    await attach('Choose file', { name: 'raw.bin', mimeType: 'application/x-raw', buffer: bytes });
    const file = await editor.deliver(api);
    expect([file.body, file.headers['content-type']]).to.eql([bytes, 'application/x-raw']);

    await editor.fill({ bodyType: 'GraphQL', body: '{ order(id: "7") }' });
    await editor.role('textbox', 'GraphQL variables').fill('{"id":9007199254740993}');
    expect((await editor.deliver(api)).body.toString()).to.equal(
      '{"query":"{ order(id: \\"7\\") }","variables":{"id":9007199254740993}}',
    );
  });

  it('sends Basic, Bearer and API key auth', async () => {
    const authorize = async (type, fields) => {
      await editor.role('combobox', 'Auth type').selectOption(type);
      for (const [label, value] of Object.entries(fields)) await editor.role('textbox', label).fill(value);
      return editor.deliver(api, { url: echo });
    };
    await editor.tab('Auth');
    const basic = await authorize('basic', { 'User name': 'zoë', Password: 'pä:ss' });
    expect(basic.headers.authorization).to.equal(`Basic ${Buffer.from('zoë:pä:ss').toString('base64')}`);
    expect((await authorize('bearer', { Token: 'abc.def' })).headers.authorization).to.equal(
      'Bearer abc.def',
    );
    expect((await authorize('api-key', { 'Key value': 'k+1' })).headers['x-api-key']).to.equal('k+1');
    await editor.role('combobox', 'Add to').selectOption('query');
    expect((await editor.deliver(api)).target).to.equal('/echo?X-API-Key=k%2B1');
  });

  it('sends what a pasted cURL command says', async () => {
    await editor.url.evaluate((field, command) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', command);
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    }, `curl -X PUT '${echo}' \\\n  --data-raw '{"a":1}'`);
    await eventually(async () => expect(await editor.url.inputValue()).to.equal(echo));
    const { method, body } = await editor.deliver(api);
    expect([method, body.toString()]).to.eql(['PUT', '{"a":1}']);
  });

  describe('redirects', () => {
    let elsewhere;
    before(async () => (elsewhere = await startDemoApi()));
    after(() => elsewhere.close());
    const headers =
      'Authorization: Bearer secret\nCookie: sid=typed\nOrigin: https://shop.example\nUser-Agent: probe';

    it('shows the hop and the change to GET, and keeps credentials from another origin', async () => {
      const url = api.serve('', { location: `${elsewhere.origin}/echo#part` }, 302);
      const arrived = await editor.deliver(elsewhere, { method: 'POST', url, headers, body: '{}' });
      expect([arrived.method, arrived.body.length]).to.eql(['GET', 0]);
      expect(arrived.headers).to.include({ 'user-agent': 'probe', origin: 'null' });
      expect(arrived.headers).not.to.have.any.keys('authorization', 'cookie', 'content-type');
      await editor.chip.click();
      await editor.shows(`POST ${url} → ${elsewhere.origin}/echo`, editor.details);
      await editor.shows('POST changed to GET', editor.details);
    });

    it('keeps method, body and credentials through a 307 on one origin', async () => {
      await editor.send({ method: 'POST', url: `${api.origin}/redirect/307`, headers, body: '[1]' });
      await editor.status('200');
      const arrived = api.received.at(-1);
      expect([arrived.method, arrived.target, arrived.body.toString()]).to.eql(['POST', '/echo', '[1]']);
      expect(arrived.headers).to.include({ authorization: 'Bearer secret', cookie: 'sid=typed' });
    });

    it("does not lend the browser's cookies to a write that was redirected to another origin", async () => {
      await holdCookie();
      const url = elsewhere.serve('', { location: echo }, 307);
      expect((await editor.deliver(api, { method: 'POST', url })).headers).not.to.have.property('cookie');
    });

    it('shows the redirect itself, body and all, when told not to follow', async () => {
      await editor.tab('Options');
      await editor.role('checkbox', 'Follow redirects').uncheck();
      await editor.send({ url: `${api.origin}/redirect/302` });
      await editor.status('302 Found');
      await editor.shows('movedTo');
      await editor.chip.click();
      await editor.shows('location', editor.details);
      expect(api.received.at(-1).target).to.equal('/redirect/302');
    });

    it('gives up on a loop', async () => {
      await editor.send({ url: api.serve('', { location: '?again' }, 302) });
      await editor.alerts('Stopped after 20 redirects');
    });
  });
});
