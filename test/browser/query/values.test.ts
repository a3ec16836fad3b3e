import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { ask, SANDBOX } from './ask';

const PNG = readFileSync(new URL('../../../icons/16.png', import.meta.url));
const encode = (text) => Buffer.from(text).toString('base64url');

async function inspect(reader, key, text) {
  await reader.row(`"${key}"`).locator('.json-key').click();
  if (!(await reader.details.isVisible())) await reader.press('i');
  await reader.details.filter({ hasText: text }).waitFor();
}

describe('values', () => {
  it('hints at colours and times without changing the text of a row', async () => {
    const reader = await ask('{"tint":"#ff8800","createdAt":1718452800,"id":1718452800}');
    await reader.row('tint').locator('.swatch').waitFor();
    expect(await reader.viewer.locator('.tree-hint').getAttribute('data-text')).to.contain('2024');
    await reader.shows(['{', '"tint": "#ff8800",', '"createdAt": 1718452800,', '"id": 1718452800']);
    await inspect(reader, 'id', '2024-06-15T12:00:00.000Z');
  });

  it('decodes tokens and base64, and opens JSON in a string as a tree that can be queried', async () => {
    const token = `${encode('{"alg":"HS256"}')}.${encode('{"sub":9007199254740993,"exp":1718452800}')}.c2ln`;
    const reader = await ask(JSON.stringify({ token, note: btoa('two\nlines'), inner: '{"a":[1.10,2]}' }));
    await inspect(reader, 'token', /expired.*Not verified.*9007199254740993.*HS256/s);
    expect(await accessibilityViolations(reader.page, reader.frame())).to.eql([]);
    await inspect(reader, 'note', /two\nlines/);
    await inspect(reader, 'inner', 'Holds JSON');
    await reader.button('Open as tree').click();
    await reader.shows(['{', '"a": [', '1.10,', '2']);
    await reader.field.fill('$.a[0]');
    await reader.shows(['1.10']);
    await reader.button('Close results').click();
    await reader.button('Back to the string').click();
    await reader.selects(String.raw`"inner": "{\"a\":[1.10,2]}"`);
  });

  it('fetches an image only on a click', async () => {
    const { api, context } = await sharedExtension();
    const avatar = api.serve(PNG, { 'content-type': 'image/png' });
    const requests = [];
    const note = (request) => request.url() === avatar && requests.push(request);
    context.on('request', note);
    const reader = await ask(JSON.stringify({ avatar, inline: PNG.toString('base64') }));
    await inspect(reader, 'inline', 'image/png');
    await reader.button('Show image').click();
    await reader.details.getByText('16 × 16').waitFor();
    await inspect(reader, 'avatar', 'Fetches it from');
    expect(requests).to.have.length(0);
    await reader.button('Show image').click();
    await reader.details.getByText('16 × 16').waitFor();
    expect(requests).to.have.length(1);
    context.off('request', note);
  });

  it('reads a 50 MB string and a 1 MB key to their ends', async () => {
    const reader = await ask(`{"${'k'.repeat(1e6)}!key":"${'some words\\n'.repeat(4_200_000)}the end"}`);
    await reader.press('ArrowDown', 'i');
    for (const [name, end] of Object.entries({ Value: 'the end', Key: '!key' })) {
      const section = reader.details.getByRole('group', { name, exact: true });
      await section.getByRole('spinbutton').fill('9999');
      await reader.press('Enter');
      await eventually(
        async () => expect((await section.locator('pre').textContent()).endsWith(end)).to.be.true,
      );
    }
  });

  it('copies a node as TypeScript and as JSON Schema', async () => {
    const reader = await ask('{"orders":[{"id":1},{"id":null,"gift":true}]}');
    await inspect(reader, 'orders', '2 items');
    await reader.button('Copy as TypeScript').click();
    await reader.copied(
      'export type Orders = Order[];\n\nexport interface Order {\n  id: number | null;\n  gift?: boolean;\n}\n',
    );
    await reader.button('More ways to copy').click();
    await reader.viewer.getByRole('menuitem', { name: 'Copy as JSON Schema' }).click();
    await eventually(async () => {
      const schema = JSON.parse(await reader.page.evaluate(() => navigator.clipboard.readText()));
      expect(schema.items.required).to.eql(['id']);
    });
  });
});

describe('json in the console', () => {
  /** As typed into DevTools: in the page's context, or under a sandbox in the extension's. */
  async function gives({ page, viewer }, expression, expected) {
    const session = await page.context().newCDPSession(page);
    let contextId;
    session.on('Runtime.executionContextCreated', ({ context }) => {
      if (viewer === page && context.name === 'Verbatim JSON') contextId = context.id;
    });
    await session.send('Runtime.enable');
    await eventually(async () => {
      const { result } = await session.send('Runtime.evaluate', { expression, contextId });
      expect(result.value ?? result.description).to.contain(expected);
    });
  }

  const POLICIES = {
    'no policy': {},
    "default-src 'none'": { 'content-security-policy': "default-src 'none'" },
    sandbox: SANDBOX,
  };
  for (const [name, headers] of Object.entries(POLICIES))
    it(`is exact and made on first use, with ${name}`, async () => {
      const reader = await ask('{"id":9223372036854775807,"constructorId":0.12345678901234567}', headers);
      await gives(reader, `typeof Object.getOwnPropertyDescriptor(self, 'json').get`, 'function');
      await gives(reader, 'json.id', '9223372036854775807n');
      await gives(reader, 'String(json === json && json.constructorId)', '0.1234567890123456');
    });

  it('is never a resent response, though a query goes on to it', async () => {
    let visits = 0;
    const server = createServer((_, response) => {
      response.setHeader('content-type', 'application/json').setHeader('connection', 'close');
      response.end(visits++ === 0 ? '{"from":"page"}' : '{"from":"resend"}');
    });
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    const reader = await ask(`http://127.0.0.1:${server.address().port}/`);
    await reader.button('Resend with edits').click();
    await reader.field.fill('$..from');
    await reader.shows(['[', '"page"']);
    await reader.button('Send').click();
    await reader.shows(['[', '"resend"']);
    await gives(reader, 'json.from', 'page');
    server.close();
  });

  it('says why it is not set', async () => {
    await gives(await ask(`"${'x'.repeat(21e6)}"`), 'json', 'json holds documents up to 20 MB');
    await gives(await ask('{"a":1 "b":2}'), 'json', 'the document is not JSON');
  });
});
