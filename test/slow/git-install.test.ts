import { cpSync, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import project from '../../package.json';
import { zipFolder } from '../../scripts/package/zip-folder';
import { DIST, install, ROOT, run } from '../install-package';
import { temporaryFolder } from '../temporary-folder';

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
