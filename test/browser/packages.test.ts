import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { strFromU8, unzipSync } from 'fflate';
import { startDemoApi } from '../../fixtures/demo-api';
import project from '../../package.json';
import { zipFolder } from '../../scripts/package/zip-folder';
import { DIST, install, ROOT, run } from '../install-package';
import { temporaryFolder } from '../temporary-folder';

describe('the zip for the stores', () => {
  let zip, files;
  before(() => (files = unzipSync((zip = zipFolder(DIST)))));

  it('is under 3 MB, with a manifest at its root that has the version and icons', () => {
    expect(zip.length).to.be.below(3e6);
    const { version, icons } = JSON.parse(strFromU8(files['manifest.json']));
    expect(version).to.equal(project.version);
    expect(icons).to.have.keys('16', '32', '48', '128');
    for (const [size, file] of Object.entries(icons))
      expect(Buffer.from(files[file]).readUInt32BE(16), file).to.equal(Number(size));
  });

  it('has the licences of what is bundled, and of nothing else', () => {
    const licences = strFromU8(files['THIRD-PARTY-LICENSES.txt']);
    for (const name of ['preact', 'valibot', 'idb'])
      expect(licences).to.match(new RegExp(`^${name} \\d`, 'm'));
    expect(licences).not.to.match(/^(mocha|typescript|playwright-core) \d/m);
    expect(files).to.have.property('LICENSE');
  });
});

describe("the command, installed from npm pack's tarball", () => {
  let command;

  before(async () => {
    // A copy of the built package: packing in the checkout would rebuild dist/ under the other tests.
    const folder = temporaryFolder();
    for (const name of project.files)
      cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
    writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ ...project, scripts: {} }));
    await run(folder, 'npm', 'pack');
    command = await install(path.join(folder, `${project.name}-${project.version}.tgz`));
  });

  it('prints its version, its help, and only the folder of the extension', async () => {
    expect(await command('--version')).to.equal(`${project.version}\n`);
    expect(await command('--help')).to.match(/^Usage: verbatim-json/);
    const folder = (await command('path')).replace(/\n$/, '');
    expect(folder.startsWith(command.prefix), folder).to.equal(true);
    expect(readdirSync(folder)).to.deep.equal(readdirSync(DIST));
  });

  it('opens a URL in the viewer, asking for it once', async () => {
    const api = await startDemoApi();
    const shown = await command('--screenshot', 'page.png', `${api.origin}/sample`).finally(() =>
      api.close(),
    );
    expect(shown).to.match(/^ +"?total"?: ?212\.10\b/m);
    expect(api.received.map(({ target }) => target)).to.deep.equal(['/sample']);
    expect(readFileSync(path.join(command.prefix, 'page.png')).toString('latin1', 1, 4)).to.equal('PNG');
  });

  it('opens a file in the viewer', async () => {
    writeFileSync(path.join(command.prefix, 'order.json'), '{"id":9007199254740993,"depot":"Malmö"}');
    expect(await command('--screenshot', 'file.png', 'order.json')).to.match(/^ +"?depot"?: ?"Malmö"/m);
  });

  it('fails with a plain reason', async () => {
    const failure = (...args) =>
      command(...args).then(expect.fail, ({ code, stderr }) => `${code}: ${stderr}`);
    expect(await failure('missing.json')).to.match(/^1: There is no file .*missing\.json\. [^\n]*\n$/);
    expect(await failure('--colour')).to.equal("2: Unknown option '--colour'. See verbatim-json --help.\n");
  });
});
