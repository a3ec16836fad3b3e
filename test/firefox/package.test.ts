import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { unzipSync } from 'fflate';
import { startDemoApi } from '../../fixtures/demo-api';
import { zipSources } from '../../scripts/package/zip-folder';
import { ROOT, run } from '../install-package';
import { temporaryFolder } from '../temporary-folder';
import { skipWithoutFirefox } from './support/firefox';

describe("Firefox's build", () => {
  it('has no error under addons-linter, and no kind of warning that docs/store.md does not explain', async () => {
    const report = await run(
      ROOT,
      'node',
      'node_modules/addons-linter/bin/addons-linter',
      '--output=json',
      'dist-firefox',
    );
    const { errors, warnings } = JSON.parse(report);
    expect(errors).to.eql([]);
    const explained = readFileSync(path.join(ROOT, 'docs/store.md'), 'utf8');
    expect(warnings.map(({ code }) => code).filter((code) => !explained.includes(`\`${code}\``))).to.eql([]);
  }).timeout(180_000);

  it('has a source archive with the lock file, and nothing that is built', () => {
    const names = Object.keys(
      unzipSync(zipSources(ROOT), { filter: ({ name }) => !name.startsWith('test/') }),
    );
    expect(names).to.include.members(['package-lock.json', 'manifest.firefox.json', 'webpack.config.js']);
    expect(names.filter((name) => /^(dist|bin\/|node_modules)/.test(name))).to.eql([]);
  });

  it('is opened by verbatim-json --firefox, at a URL or the workbench', async function () {
    skipWithoutFirefox(this);
    const command = (...args) =>
      run(
        temporaryFolder(),
        'node',
        path.join(ROOT, 'bin/verbatim-json.cjs'),
        '--firefox',
        '--screenshot',
        'page.png',
        ...args,
      );
    const api = await startDemoApi();
    expect(await command(`${api.origin}/sample`).finally(() => api.close())).to.match(
      /^ +"total": ?212\.10\b/m,
    );
    expect(api.received.map(({ target }) => target)).to.eql(['/sample']);
    expect(await command()).to.contain('Collections');
  }).timeout(120_000);
});
