import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { readImport } from '../../../core/import-export/import-file';
import { writePostmanCollection } from '../../../core/import-export/postman/write-postman';
import { countScripts } from '../../../core/saved/collection';
import { exchangeOfExample } from '../../../core/saved/example-exchange';
import { importBack, readCollection, WITH_SECRETS } from './requests';

const SAMPLE = readFileSync(new URL('samples/whole.postman_collection.json', import.meta.url));
const read = async (bytes) => (await readImport(bytes)).additions.collections[0];
const withoutIds = (entry) => ({ ...entry, id: '', items: entry.items?.map(withoutIds) });

async function expectRoundTrip(bytes) {
  const collection = await read(bytes);
  const [back] = (await importBack(await writePostmanCollection(collection, WITH_SECRETS))).additions
    .collections;
  expect(withoutIds(back)).to.deep.equal(withoutIds(collection));
}

describe('a Postman collection with all that one can hold', () => {
  const collection = readCollection(JSON.parse(SAMPLE.toString()));
  const [folder] = collection.items;
  const [change, cover] = folder.items;

  it('keeps its scripts, descriptions and examples', () => {
    expect(countScripts(collection)).to.equal(3);
    expect(folder).to.deep.include({
      description: 'All about <b>books</b>.',
      scripts: [{ listen: 'test', code: 'console.log(1);', enabled: false }],
    });
    expect(change).to.include({ postmanId: '5f1c', description: 'Replaces the **whole** book.' });
    expect(change.request.fieldDescriptions.map(({ name }) => name)).to.deep.equal(['id', 'dry', 'X-Trace']);
    expect(change.examples[0]).to.include({ name: 'Changed', status: 200, language: 'json' });
    expect(cover.request.body.parts[1].missingFile.path).to.equal('covers/7.png');
  });

  it('is the same after an export and an import', () => expectRoundTrip(SAMPLE));

  it('cannot allow its own scripts', () => {
    const file = { ...JSON.parse(String(SAMPLE)), scriptsAllowed: true };
    expect(readCollection(file)).not.to.have.property('scriptsAllowed');
  });

  it('is exported with no secret in its auth, examples, scripts or descriptions', async () => {
    const secrets = [
      { name: 'a', value: 'to.be.ok' },
      { name: 'b', value: 'Sign in first' },
    ];
    const { content } = await writePostmanCollection(collection, { includeSecrets: false, secrets });
    expect(await content.text()).not.to.match(/typed-token|echoed-token|to\.be\.ok|Sign in first/);
  });

  it('gives an example a pattern where its URL has no values', () => {
    const urlWith = (variables) =>
      exchangeOfExample(change.examples[0], change.request, new Map(variables)).exchange.response.url;
    expect(urlWith([])).to.equal('*/books/*');
    expect(urlWith([['base', 'http://localhost:3000']])).to.equal('http://localhost:3000/books/*');
  });
});

describe('a public collection is the same after an export and an import', () => {
  const folder = process.env.CONFORMANCE_DIR && path.join(process.env.CONFORMANCE_DIR, 'postman');
  if (!folder) return void it.skip('is skipped: set CONFORMANCE_DIR to a folder with postman/');
  for (const name of readdirSync(folder, { recursive: true }).filter((file) =>
    file.endsWith('collection.json'),
  ))
    it(name, () => expectRoundTrip(readFileSync(path.join(folder, name))));
});
