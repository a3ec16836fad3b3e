import { expect } from 'chai';
import { api as description, json } from '../../unit/openapi/read-api';
import { SANDBOX } from '../query/ask';
import { accessibilityViolations } from '../support/accessibility';
import { drive, expectTexts, useWorkbench } from './workbench';

const ORDER = { type: 'object', properties: { id: { type: 'integer' }, total: { type: 'number' } } };

describe('an OpenAPI description', () => {
  const fixture = useWorkbench();
  const shop = (paths) => JSON.stringify(description(paths, { servers: [{ url: fixture.api.origin }] }));
  const getting = (summary) => ({ get: { summary, responses: { 200: json(ORDER) } } });
  const pathOf = (body) => new URL(fixture.api.serve(body)).pathname;

  async function importFrom(bench, url) {
    await bench.button('Import from a URL or text').click();
    await bench.field('URL or text').fill(url);
    await bench.button('Fetch').click();
    await bench.dialog.getByText('This is an OpenAPI description').waitFor();
  }

  for (const headers of [{}, SANDBOX])
    it(`goes from ${headers === SANDBOX ? 'a sandboxed' : 'the'} viewer to the workbench, with no second request`, async () => {
      const { extension, api } = fixture;
      const url = api.serve(shop({ '/sample': getting('Read the order') }), headers);
      const { page, viewer } = await extension.view(url);
      const opening = extension.context.waitForEvent('page');
      await (headers === SANDBOX ? page : viewer).getByRole('button', { name: 'Open in workbench' }).click();
      const bench = drive(await opening);
      await bench.submit('Import');
      await expectTexts(bench.entries, [/Shop/, /Read the order/]);
      expect(api.received.filter(({ target }) => url === api.origin + target)).to.have.length(1);
    });

  it('marks the rows of a response that do not match, and fails a run for them', async () => {
    const bench = await fixture.open();
    await importFrom(bench, fixture.api.serve(shop({ [pathOf('{"id":"7","total":1}')]: getting('Read') })));
    expect(await accessibilityViolations(bench.page)).to.eql([]);
    await bench.submit('Import');
    await bench.entries.filter({ hasText: 'Read' }).click();
    await bench.button('Send').click();
    await bench.alert('1 row does not match the schema').waitFor();
    await bench.page
      .getByRole('treeitem')
      .filter({ hasText: /"id": "7".*should be an integer/ })
      .waitFor();

    await bench.act(bench.entries.first(), 'Run…');
    await bench.page.getByRole('checkbox', { name: 'Fail on a schema mismatch' }).check();
    await bench.page.getByRole('button', { name: 'Start run' }).click();
    await bench.page.getByText('1 failed').first().waitFor();
  });

  it('shows what a newer version adds and removes before it updates the collection', async () => {
    const bench = await fixture.open();
    await importFrom(bench, fixture.api.serve(shop({ '/a': getting('First'), '/b': getting('Second') })));
    await bench.submit('Import');
    await importFrom(bench, fixture.api.serve(shop({ '/a': getting('First'), '/c': getting('Third') })));
    const listed = (name) => bench.dialog.getByRole('list', { name }).getByRole('listitem');
    await expectTexts(listed('Added'), ['GET /c Third']);
    await expectTexts(listed('Gone'), ['GET /b Second']);
    await bench.submit('Update');
    await expectTexts(bench.entries, [/Shop/, /First/, /Third/]);
  });

  it('fetches another file only when asked', async () => {
    const { api } = fixture;
    const part = api.serve(JSON.stringify(getting('From afar')));
    const bench = await fixture.open();
    await importFrom(bench, api.serve(shop({ '/a': getting('Near'), '/b': { $ref: part } })));
    await bench.dialog.getByText('It refers to 1 other file').waitFor();
    expect(api.received.map(({ target }) => api.origin + target)).not.to.include(part);
    await bench.button('Fetch them').click();
    await bench.dialog.getByText('2 requests').waitFor();
  });
});
