import { cpSync, existsSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export function readManifest(folder: string): { name?: string; version?: string; key?: string } {
  return JSON.parse(readFileSync(path.join(folder, 'manifest.json'), 'utf8')) as object;
}

function copy(extension: string, folder: string, key: string | undefined): void {
  cpSync(extension, folder, { recursive: true });
  if (key)
    writeFileSync(path.join(folder, 'manifest.json'), JSON.stringify({ ...readManifest(extension), key }));
}

/** A browser can always read its own profile, and `key` gives the copy the id that has the data. */
export function copyIntoProfile(extension: string, profile: string, key?: string): string {
  const folder = path.join(profile, 'extension');
  rmSync(folder, { recursive: true, force: true });
  copy(extension, folder, key);
  return folder;
}

function manifestOfCopy(extension: string, folder: string): { key?: string } {
  // A checkout has the manifest too, but no built script.
  const isBuilt = ['manifest.json', 'service-worker.js'].every((name) => existsSync(path.join(folder, name)));
  const manifest = isBuilt ? readManifest(folder) : {};
  if (manifest.name === readManifest(extension).name) return manifest;
  throw new Error(
    `${folder} is not a copy of the extension. Name the folder under "Loaded from" in its details.`,
  );
}

/** Writes this version over a copy that a browser has loaded, or where one was. It deletes nothing. */
export function updateFolder(extension: string, folder: string): void {
  if (!existsSync(folder)) copy(extension, folder, undefined);
  else if (realpathSync(folder) !== extension) copy(extension, folder, manifestOfCopy(extension, folder).key);
}
