import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { strFromU8, unzipSync } from 'fflate';
import { startDemoApi } from '../../fixtures/demo-api';
import project from '../../package.json';
import { zipFolder } from '../../scripts/package/zip-folder';
import { temporaryFolder } from '../temporary-folder';

const ROOT = path.resolve(import.meta.dirname, '../..');
const DIST = path.join(ROOT, 'dist');

/** As in a user's own shell: without the settings and the PATH that `npm test` hands down. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|GIT_)/.test(name)),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.endsWith('.bin'))
    .join(path.delimiter),
};

async function run(cwd, program, ...args) {
  const { stdout } = await promisify(execFile)(program, args, {
    cwd,
    env,
    shell: process.platform === 'win32',
  });
  return stdout;
}

/** Installs globally, under a prefix of its own, and returns a way to run the command. */
async function install(source) {
  const prefix = temporaryFolder();
  await run(
    prefix,
    'npm',
    'install',
    '--global',
    '--prefix',
    prefix,
    '--prefer-offline',
    '--no-audit',
    source,
  );
  const program = path.join(prefix, process.platform === 'win32' ? '' : 'bin', 'verbatim-json');
  return Object.assign((...args) => run(prefix, program, ...args), { prefix });
}

describe('the zip for the stores', () => {
  let zip, files;
  before(() => (files = unzipSync((zip = zipFolder(DIST)))));

  it('is under 1 MB, with a manifest at its root that has the version and icons', () => {
    expect(zip.length).to.be.below(1e6);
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

describe('the command, installed from a git URL', () => {
  it('builds itself, to the same zip byte for byte', async function () {
    this.timeout(400_000);
    const repository = temporaryFolder();
    const sources = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
    for (const file of sources.split('\0').filter((name) => name && existsSync(path.join(ROOT, name))))
      cpSync(path.join(ROOT, file), path.join(repository, file));
    const git = (...args) =>
      run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '--no-gpg-sign', '--no-verify', '--message=Copy');

    const command = await install(`git+${pathToFileURL(repository)}`);
    expect(await command('--version')).to.equal(`${project.version}\n`);
    const folder = (await command('path')).trim();
    expect(readdirSync(folder, { recursive: true })).to.have.members(readdirSync(DIST, { recursive: true }));
    expect(Buffer.compare(zipFolder(folder), zipFolder(DIST))).to.equal(0);
  });
});
