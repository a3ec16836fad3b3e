// An extension's data belongs to its id, which is a hash of its manifest's `key`, or else of its folder's path.
// The key may be any bytes, so the bytes of a path keep that folder's id wherever the files move.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

interface Preferences {
  extensions?: { settings?: Record<string, { path?: string; creation_flags?: number }> };
}

const KEY_FILE = 'verbatim-json-key.json';
/** Chromium's flag for an extension that was loaded over the DevTools protocol, as the command does. */
const LOADED_BY_PROTOCOL = 1 << 15;

function keyOfFolder(folder: string): string {
  if (process.platform !== 'win32') return Buffer.from(folder).toString('base64');
  const upperDrive = folder.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  return Buffer.from(upperDrive, 'utf16le').toString('base64');
}

export function idOfKey(key: string): string {
  const hex = createHash('sha256').update(key, 'base64').digest('hex').slice(0, 32);
  return hex.replace(/./g, (digit) => 'abcdefghijklmnop'.charAt(parseInt(digit, 16)));
}

function readJson<Value>(file: string): Value | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Value;
  } catch {
    return undefined;
  }
}

/** Where version 0.2.0, which kept no key, was last loaded from. The browser forgets that at its next start. */
function lastFolder(profile: string): string | undefined {
  return ['Preferences', 'Secure Preferences']
    .map((name) => readJson<Preferences>(path.join(profile, 'Default', name)))
    .flatMap((preferences) => Object.values(preferences?.extensions?.settings ?? {}))
    .find(
      ({ path: folder = '', creation_flags: flags = 0 }) =>
        /verbatim-json[\\/]dist$/.test(folder) || (flags & LOADED_BY_PROTOCOL && /[\\/]dist$/.test(folder)),
    )?.path;
}

/** The key under which this profile has its data. Call it before the browser starts. */
export function profileKey(profile: string, extension: string): string {
  const file = path.join(profile, KEY_FILE);
  if (!existsSync(file)) {
    mkdirSync(profile, { recursive: true, mode: 0o700 });
    writeFileSync(file, JSON.stringify({ version: 1, key: keyOfFolder(lastFolder(profile) ?? extension) }));
  }
  const key = readJson<{ key?: unknown }>(file)?.key;
  if (typeof key === 'string' && key) return key;
  throw new Error(
    `${file} is damaged. Put back the "key" from extension/manifest.json beside it, or delete it to start empty.`,
  );
}
