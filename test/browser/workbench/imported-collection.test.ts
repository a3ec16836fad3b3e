import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { expectValue, useWorkbench } from './workbench';

const SAMPLE = readFileSync(
  new URL('../../unit/import-export/samples/whole.postman_collection.json', import.meta.url),
  'utf8',
);

describe('an imported collection', () => {
  const fixture = useWorkbench();

  async function importSample({ runScripts }) {
    const bench = await fixture.open();
    const buffer = Buffer.from(SAMPLE.replaceAll('https://books.test', `${fixture.api.origin}/echo`));
    await bench.pick(() => bench.button('Import').click(), {
      name: 'books.json',
      mimeType: 'application/json',
      buffer,
    });
    const choice = bench.dialog.getByRole('checkbox', { name: 'Run scripts' });
    expect(await choice.isChecked()).to.equal(false);
    await choice.setChecked(runScripts);
    await bench.submit('Import');
    expect((await bench.stored()).outline[0][0].scriptsAllowed).to.equal(runScripts);
    await bench.page.getByRole('searchbox').first().fill('change');
    fixture.api.received.length = 0;
    return { ...bench, entry: (name) => bench.entries.filter({ hasText: name }).first() };
  }

  it('follows a change to the auth that a request inherits, in sends and snippets', async () => {
    const bench = await importSample({ runScripts: true });
    const expectSent = async (authorization) => {
      await bench.entry('Change a book').click();
      fixture.api.received.length = 0;
      await bench.button('Send').click();
      await eventually(() => expect(fixture.api.received[0].headers.authorization).to.equal(authorization));
    };
    await expectSent('Bearer typed-token-1');
    await bench.page.getByRole('note').getByText('without its comments').waitFor();
    const [{ target, body }] = fixture.api.received;
    expect([target, String(body)]).to.deep.equal(['/echo/books/7?dry=1', '{\n  \n  "price": 1200\n}']);

    await bench.act(bench.entry('Bookshop'), 'Settings');
    await bench.tab('Auth').click();
    await bench.field('Token').fill('second');
    await eventually(async () => expect((await bench.stored()).outline[0][0].auth.token).to.equal('second'));
    await expectSent('Bearer second');

    await bench.act(bench.entries.nth(1), 'Settings');
    await bench.tab('Auth').click();
    await bench.page.getByText('from "Bookshop"').waitFor();
    await bench.page.getByRole('combobox', { name: 'Auth type' }).selectOption('basic');
    await bench.field('User name').fill('a');
    await eventually(async () =>
      expect((await bench.stored()).outline[0][0].items[0].auth.username).to.equal('a'),
    );
    await expectSent('Basic YTo=');

    await bench.page.evaluate('navigator.clipboard.writeText = async (text) => void (window.copied = text)');
    await bench.button('Request actions').click();
    await bench.choose('Copy as Python');
    await eventually(async () => expect(await bench.page.evaluate('window.copied')).to.contain('Basic YTo='));
  });

  it('shows its descriptions without loading anything, and makes a mock of an example', async () => {
    const bench = await importSample({ runScripts: false });
    await bench.act(bench.entry('Bookshop'), 'Settings');
    await bench.page.getByRole('heading', { name: 'Bookshop API' }).waitFor();
    await bench.page.getByRole('link', { name: '[Image: Flow]' }).waitFor();
    expect(await accessibilityViolations(bench.page)).to.deep.equal([]);

    await bench.entry('Change a book').click();
    await bench.tab('Docs').click();
    await bench.page.getByText("The book's number.").waitFor();
    expect(await accessibilityViolations(bench.page)).to.deep.equal([]);
    await bench.button('200 Changed').click();
    await bench.page.getByRole('tree').getByText('9007199254740993').waitFor();
    await bench.button('Menu').click();
    await bench.choose('Mock this response…');
    await expectValue(
      bench.dialog.getByRole('textbox', { name: 'URL pattern' }),
      `${fixture.api.origin}/echo/books/*`,
    );
    expect(fixture.api.received).to.deep.equal([]);
  });

  it('keeps an edited description, and a response as an example', async () => {
    const bench = await importSample({ runScripts: true });
    await bench.entry('Change a book').click();
    await bench.url.fill('{{base}}/books/:id?by={{$randomEmail}}');
    await bench.button('Send').click();
    await eventually(() => expect(fixture.api.received[0].target).to.match(/by=\S+@\S+$/));
    await bench.tab('Docs').click();
    await bench.button('Edit').click();
    await bench.field('Description').fill('*New*');
    await bench.button('Add the response').click();
    await bench.submit('Add', 'Echoed');
    await bench.button('Save').click();
    await eventually(async () => {
      const { step } = (await bench.stored()).steps.find(({ step }) => step.examples);
      expect([step.description, ...step.examples.map(({ name }) => name)]).to.deep.equal([
        '*New*',
        'Changed',
        'Echoed',
      ]);
    });
  });
});
