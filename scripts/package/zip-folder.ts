import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';

/** A zip stores local time, so a local date gives the same bytes in every time zone. */
const FIXED_TIME = new Date(2000, 0, 1, 12);

/** The same files give the same bytes, whatever their times, modes and order on disk. */
function zipFiles(folder: string, names: string[]): Uint8Array {
  const files = names
    .filter((name) => statSync(path.join(folder, name), { throwIfNoEntry: false })?.isFile())
    .map((name) => name.replaceAll(path.sep, '/'))
    .sort()
    .map((name) => [name, readFileSync(path.join(folder, name))] as const);
  return zipSync(Object.fromEntries(files), { level: 9, mem: 12, mtime: FIXED_TIME });
}

export const zipFolder = (folder: string): Uint8Array =>
  zipFiles(folder, readdirSync(folder, { recursive: true, encoding: 'utf8' }));

/** What git tracks in a checkout. A reviewer at addons.mozilla.org builds from it, and compares. */
export const zipSources = (checkout: string): Uint8Array =>
  zipFiles(
    checkout,
    execFileSync('git', ['ls-files', '-z'], { cwd: checkout, encoding: 'utf8' }).split('\0'),
  );
