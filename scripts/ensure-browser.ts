import { createRequire } from 'node:module';
import path from 'node:path';
import { installWithApt, succeeds } from './apt';
import { findBrowser, requireBrowser } from './browser/find-browser';
import { runProgram } from './run-program';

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
  if (!installWithApt('chromium', 'fonts-dejavu-core')) installWithPlaywright();
  requireBrowser();
});
