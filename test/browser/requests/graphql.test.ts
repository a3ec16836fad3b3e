import { expect } from 'chai';
import { createAuth } from '../../../core/http/auth';
import { createRequest } from '../../../core/http/request';
import { createCollection, createSavedRequest } from '../../../core/saved/collection';
import { answerGraphql } from '../../graphql-route';
import { accessibilityViolations } from '../support/accessibility';
import { expectTexts, expectValue, useWorkbench, variable } from '../workbench/workbench';
import { editorIn } from './request-editor';

describe('GraphQL', () => {
  const workbench = useWorkbench();

  it('fetches the schema on a click, and then completes, checks and explains', async () => {
    const { api } = workbench;
    const bench = await workbench.open();
    const { page } = bench;
    const editor = editorIn(page);
    const request = createRequest({
      method: 'POST',
      url: '{{endpoint}}',
      auth: { kind: 'inherit' },
      body: { kind: 'graphql', query: '{ product(id: 7) { nam } }', variables: '' },
    });
    const variables = [variable('endpoint', api.route(answerGraphql))];
    const collection = createCollection('Shop', [createSavedRequest('Product', request)], variables);
    await bench.add({
      collections: [{ ...collection, auth: createAuth('bearer', { token: 'open-sesame' }) }],
    });
    api.received.length = 0;
    await bench.tab('Collections').click();
    await page.getByRole('searchbox').fill('Product');
    await bench.entries.filter({ hasText: 'Product' }).click();
    await editor.click('Fetch schema');
    await editor.shows('Cannot query field "nam" on type "Product". Did you mean "name"?');
    await expectTexts(page.locator('.cm-lintRange-error'), ['nam']);

    const body = editor.role('textbox', 'Body');
    await body.fill('');
    await body.pressSequentially('query A { __typename } query B { product(id: 7) { pri');
    const options = editor.role('listbox', 'Completions').getByRole('option');
    await expectTexts(options, [/price ?Int!/]);
    await editor.shows('In cents.');
    await options.click();
    await page.keyboard.type(' } }');
    await expectValue(body, 'query A { __typename } query B { product(id: 7) { price } }');
    await body.getByText('product', { exact: true }).hover();
    await editor.shows('One product of the shop. <b>Not bold</b>');
    expect(await accessibilityViolations(page)).to.eql([]);
    expect(api.received).to.have.length(1);

    await editor.role('combobox', 'Operation').selectOption('B');
    await editor.click('Send');
    await page.getByRole('treeitem').filter({ hasText: '2500' }).waitFor();

    await editor.fill({ url: api.route(answerGraphql) });
    await editor.tab('Auth');
    await editor.role('combobox', 'Auth type').selectOption('none');
    await editor.tab('Body');
    await editor.click('Fetch schema');
    await editor.alerts('The server answered 401: Sign in first.');
  });
});
