import { expect } from 'chai';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { ask, SANDBOX } from './ask';

const ORDERS =
  '{"orders":[{"id":9007199254740992,"sku":"lamp","price":1.10},{"id":9007199254740993,"sku":"desk","price":0.5,"gift note":"hi"}],"total":2}';

describe('the Query field', () => {
  for (const [host, headers] of Object.entries({ frame: {}, 'sandboxed page': SANDBOX }))
    it(`answers JSONPath and jq exactly, and leads back, in a ${host}`, async () => {
      const reader = await ask(ORDERS, headers);
      await reader.field.fill('$.orders[?@.id == 9007199254740993].sku');
      await reader.shows(['[', '"desk"']);
      await reader.row('desk').click();
      await reader.viewer.getByRole('group', { name: 'Path' }).getByText('$.orders[1].sku').waitFor();
      await reader.button('Copy path').click();
      await reader.copied('$.orders[1].sku');
      await reader.button('Show in document').click();
      await reader.selects('"sku": "desk",');

      await reader.field.fill('.orders | map(.id, .price)');
      await reader.shows(['[', '9007199254740992,', '1.10,', '9007199254740993,', '0.5']);
      await reader.searchbox.fill('0993');
      await reader.counts('1 of 1');
      await reader.field.fill('');
      await reader.row('"total"').waitFor();
    });

  it('points at the column of an error, and keeps the last results', async () => {
    const reader = await ask(ORDERS);
    await reader.field.fill('$..sku');
    await reader.shows(['[', '"lamp",', '"desk"']);
    await reader.field.fill('$.orders[?@.id = 1]');
    await reader.says('alert', 'Invalid JSONPath at column 16. Compare with ==');
    await reader.shows(['[', '"lamp",', '"desk"']);
    expect(await accessibilityViolations(reader.page, reader.frame())).to.eql([]);
    await reader.field.fill('"é" | nope');
    await reader.says('alert', 'Invalid jq at column 7. nope/0 is not defined.');
    await reader.field.fill(String.raw`$..[?search(@, '\\d')]`);
    await reader.says('note', 'is not an I-Regexp');
  });

  it('completes keys, and offers recent queries on another page', async () => {
    const reader = await ask(ORDERS);
    await reader.press('q');
    await reader.page.keyboard.type('$.or');
    await reader.suggests(['orders']);
    await reader.press('Tab');
    await reader.page.keyboard.type('[*].');
    await reader.suggests(['id', 'sku', 'price', 'gift note']);
    await reader.press('ArrowUp');
    expect(await accessibilityViolations(reader.page, reader.frame())).to.eql([]);
    await reader.press('Enter');
    await reader.shows(['[', '"hi"']);
    await reader.press('Escape');

    const next = await ask(ORDERS);
    await next.field.focus();
    await eventually(async () => {
      await next.press('ArrowDown');
      await next.viewer.getByRole('option', { name: "$.orders[*]['gift note']" }).click({ timeout: 500 });
    });
    await next.shows(['[', '"hi"']);
    await next.button('Clear').click();
    await next.press('ArrowDown');
    await next.viewer.getByRole('option', { name: 'Forget these' }).click();
  });

  it('jumps to a pasted path in any syntax', async () => {
    const reader = await ask(ORDERS);
    for (const [path, row] of [
      ["$.orders[1]['gift note']", '"gift note": "hi"'],
      ['json.orders[0].sku', '"sku": "lamp",'],
      ['.orders[1].price', '"price": 0.5,'],
      ['/orders/0/price', '"price": 1.10'],
      ['orders[1].sku', '"sku": "desk",'],
    ]) {
      await reader.paste(path);
      await reader.selects(row);
    }
    await reader.field.fill('/orders/7/id');
    await reader.says('alert', 'This document has no node at /orders/7');
  });

  it('cancels a filter that never ends, survives one that runs out of memory, and goes on', async () => {
    const reader = await ask(ORDERS);
    await reader.field.fill('until(false; .)');
    await reader.button('Cancel').click();
    await reader.field.fill('"x" * 1000000000 | length');
    await reader.says('alert', 'ran out of memory');
    await reader.field.fill('.total + 1');
    await reader.shows(['3']);
  });

  it('states the size limit of jq, and runs it on the selected node', async () => {
    const reader = await ask(`{"small":[1,2,3],"big":"${'x'.repeat(26e6)}"}`);
    await reader.field.fill('add');
    await reader.says('alert', 'jq takes up to 25 MB, and this document has 26 MB');
    await reader.row('"small"').click();
    await reader.button('Run on the selected node').click();
    await reader.shows(['6']);
  });

  it('shows the first results of a long run, keeps them when cancelled, and takes them back as jq would', async () => {
    const items = Array.from({ length: 30_000 }, (_, id) => `{"id":${id},"text":"${'x'.repeat(900)}"}`);
    const reader = await ask(`{"items":[${items}]}`);
    const bar = reader.viewer.getByRole('group', { name: 'Results' });
    await reader.field.fill('.items[] | .id + 0.5 | if . > 20000 then until(false; .) end');
    await bar.getByText('First results').waitFor();
    await reader.row('2.5').first().waitFor();
    await reader.button('Cancel').click();
    await bar.getByText('Stopped').waitFor();
    await reader.viewer.locator('[role=tree][aria-busy=false]').waitFor();

    await reader.field.fill('.items[] | select(.id % 3 == 0) | .id');
    await bar.getByText('10,000 results').waitFor();
    await reader.field.fill('.items | map(if .id == 29999 then error("the last") else .id end)');
    await reader.says('alert', 'the last');
    await reader.field.fill('.items | map(select(.id > 0)) | length');
    await reader.shows(['29999']);
  });

  it('takes JSON Lines one by one or as one array', async () => {
    const reader = await ask('{"n":1}\n{"n":2}\n', { 'content-type': 'application/x-ndjson' });
    await reader.field.fill('.n');
    await reader.shows(['[', '1,', '2']);
    await reader.field.fill('length');
    await reader.shows(['2']);
    await reader.button('Run on each record').click();
    await reader.shows(['[', '1,', '1']);
    await reader.button('Clear').click();
    await reader.field.fill('.[].n');
    await reader.shows(['[', '1,', '2']);
    await reader.field.fill('$[?@.n > 1].n');
    await reader.shows(['[', '2']);
  });
});
