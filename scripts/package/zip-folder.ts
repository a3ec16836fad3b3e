import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';

/** A zip stores local time, so a local date gives the same bytes in every time zone. */
const FIXED_TIME = new Date(2000, 0, 1, 12);

/** The same files give the same bytes, whatever their times, modes and order on disk. */
export function zipFolder(folder: string): Uint8Array {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(path.join(folder, name)).isFile())
    .map((name) => name.replaceAll(path.sep, '/'))
    .sort();
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(path.join(folder, name))]));
  return zipSync(files, { level: 9, mem: 12, mtime: FIXED_TIME });
}
