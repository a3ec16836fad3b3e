import { expect } from 'chai';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';
import { expectShown, messagesOf, rowsNow, rowsOf } from './driver';

const DOCUMENTS = {
  '[9223372036854775807,2.5E+7,3.10,-0]': { rows: ['[', '9223372036854775807', '2.5E+7', '3.10', '-0'] },
  '{"30":"$$ $&","4":"one\\ntwo"}': { rows: ['{', '"30": "$$ $&"', '"4": "one\\ntwo"'] },
  '{"op":1,"op":2}': { rows: ['{', '"op": 1 (duplicate key)', '"op": 2 (duplicate key)'] },
  '{}': { rows: ['{}'] },
  null: { rows: ['null'] },
  '"x"': { rows: ['"x"'] },
  0: { rows: ['0'] },
  '[1][2]': { rows: ['[', '[', '1', '[', '2'], note: /Concatenated/ },
  '\x1e1\n\x1e2\n': { rows: ['[', '1', '2'], note: /RFC 7464/ },
  ")]}'\n[7]": { rows: ['[', '7'], note: /prefix \)\]\}'/ },
  'for(;;);[7]': { rows: ['[', '7'], note: /prefix for\(;;\);/ },
  "/**/ typeof show === 'function' && show([4]);": {
    type: 'text/javascript',
    rows: ['[', '4'],
    note: /JSONP/,
  },
  '{"a":1, /* why */ "b":NaN,}': {
    rows: ['{', '"a": 1', '"b": NaN'],
    note: /comments.*column 9.*NaN.*trailing comma/,
  },
  'Warning: cache is cold\n{"rows":[]}': {
    rows: ['{', '"rows": []'],
    alert: /Invalid.*Warning: cache is cold/,
  },
  '[1]\nTook 3 ms': { rows: ['[', '1'], alert: /line 2, column 1.*after the JSON/ },
  '{"a":1 "b":2}': {
    rows: ['{', '"a": 1'],
    alert: /line 1, column 8.*Expected a comma or } but found a double quote/,
  },
  '{"a":[1,"b': { rows: ['{', '"a": [', '1'], alert: /cut off/ },
  "{'a':1}": { rows: ['{', '"a": 1'], alert: /single quotes/ },
  '["a\tb"]': { rows: ['[', '"a\\tb"'], alert: /control character U\+0009/ },
};

const HUGE = {
  'a 10 MB string': () => `["${'x'.repeat(10e6)}"`,
  'a 1 MB key': () => `[{"${'k'.repeat(1e6)}":1}`,
  'an object with 200,000 keys': () => `[{${Array.from({ length: 2e5 }, (_, at) => `"k${at}":0`)}}`,
  'a million numbers': () => `[${'1,'.repeat(1e6)}1`,
};

describe('reading', () => {
  let view, api;
  before(async () => ({ view, api } = await sharedExtension()));

  /** Opens a response that the test goes on writing. */
  async function viewOpen(type, start) {
    let response;
    const url = api.route(
      (context) => void (response = context.response.writeHead(200, { 'content-type': type })).write(start),
    );
    return { ...(await view(url)), response };
  }

  for (const [body, { type = 'application/json', ...shown }] of Object.entries(DOCUMENTS))
    it(`shows ${JSON.stringify(body)}`, async () => {
      await expectShown((await view(api.serve(body, { 'content-type': type }))).viewer, shown);
    });

  it('says that a body is empty', async () => {
    await (await view(api.serve(''))).viewer.getByText('Empty body').waitFor();
  });

  it('repairs on request, says so, and leads to the fault in the raw text', async () => {
    const { viewer } = await view(api.serve('{"a":1.10 "b":9223372036854775807}'));
    await viewer.getByRole('button', { name: 'Repair' }).click();
    await expectShown(viewer, { rows: ['{', '"a": 1.10', '"b": 9223372036854775807'], note: /Repaired/ });
    await viewer.getByRole('button', { name: 'Show the original' }).click();
    await viewer.getByRole('button', { name: 'Show in raw text' }).click();
    await viewer.getByRole('tab', { name: 'Raw', selected: true }).waitFor();
  });

  it('tells a dropped connection from bad syntax', async () => {
    const { viewer, response } = await viewOpen('application/json', '{"a":[1,');
    await eventually(async () => expect(await rowsNow(viewer)).to.have.length(3));
    expect(await messagesOf(viewer, 'alert')).to.equal('');
    response.destroy();
    await expectShown(viewer, { rows: ['{', '"a": [', '1'], alert: /^The connection dropped[^\n]*$/ });
  });

  it('grows with an endless response, follows its end, and stops it', async () => {
    const { viewer, response } = await viewOpen('application/x-ndjson', '{"n":0}\n');
    await viewer.getByRole('button', { name: 'Follow the end' }).click();
    for (let n = 1; n <= 200; n++) response.write(`{"n":${n}}\n`);
    await eventually(async () => expect((await rowsNow(viewer)).at(-1)).to.equal('"n": 200'));
    await viewer.getByRole('button', { name: 'Stop' }).click();
    await eventually(() => expect(response.destroyed).to.equal(true));
    await eventually(async () => expect(await messagesOf(viewer, 'note')).to.contain('stopped'));
  });

  it('stops at 10,000 levels, and keeps what was read', async () => {
    const { viewer } = await view(api.serve(`["first",${'['.repeat(10_000)}`));
    expect((await rowsOf(viewer))[1]).to.equal('"first"');
    await viewer.getByRole('alert').getByText('limit of 10,000 levels').waitFor();
  });

  for (const [name, start] of Object.entries(HUGE))
    it(`reads to the end past ${name}`, async () => {
      const { viewer } = await view(api.serve(`${start()},"last"]`));
      await rowsOf(viewer);
      await viewer.getByRole('tree').press('End');
      await eventually(async () => expect((await rowsNow(viewer)).at(-1)).to.equal('"last"'));
    });
});
