import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { findBrowser, requireBrowser } from './browser/find-browser';
import { runProgram } from './run-program';

function succeeds(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { env, stdio: ['ignore', 2, 2] }).status === 0;
}

/** Ubuntu's package only points to a snap, which cannot read a checkout outside the home folder. */
function canUseApt(): boolean {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return process.getuid?.() === 0 && /debian/.test(release) && !/ubuntu/.test(release);
}

function installWithApt(): boolean {
  // A failed update still leaves the lists that were there, and they may do.
  succeeds('apt-get', '-qq', 'update');
  const packages = ['chromium', 'fonts-dejavu-core'];
  return succeeds('apt-get', '-qq', '-o=Dpkg::Use-Pty=0', 'install', '--no-install-recommends', ...packages);
}

function installWithPlaywright(): void {
  const playwright = path.dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  const libraries = process.getuid?.() === 0 ? ['--with-deps'] : [];
  succeeds(
    process.execPath,
    path.join(playwright, 'cli.js'),
    'install',
    '--no-shell',
    ...libraries,
    'chromium',
  );
}

await runProgram(() => {
  if (findBrowser()) return;
  console.error('No Chromium-family browser was found. Installing Chromium…');
  if (!(canUseApt() && installWithApt())) installWithPlaywright();
  requireBrowser();
});
