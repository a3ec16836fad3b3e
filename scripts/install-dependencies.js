// Plain JavaScript with no imports from packages: on a fresh clone this runs before any is installed.
import { spawnSync } from 'node:child_process';
import { lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const readJson = (...parts) => JSON.parse(readFileSync(path.join(root, ...parts), 'utf8'));

function isInstalled([folder, { version, optional }]) {
  if (folder === '' || optional) return true;
  try {
    return readJson(folder, 'package.json').version === version;
  } catch {
    return false;
  }
}

const modules = lstatSync(path.join(root, 'node_modules'), { throwIfNoEntry: false });

// A linked node_modules belongs to another checkout, which keeps it up to date.
if (
  !modules?.isSymbolicLink() &&
  !Object.entries(readJson('package-lock.json').packages).every(isInstalled)
) {
  console.error('Installing dependencies…');
  // `npm install --global <git URL>` passes its own settings down to the build, so each is stated here.
  const settings = '--global=false --dry-run=false --include=dev --ignore-scripts --no-audit --no-fund';
  const command = `npm ${modules ? 'install --no-save' : 'ci'} ${settings} --prefer-offline --loglevel=error`;
  process.exitCode = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
