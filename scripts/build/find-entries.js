import { readdirSync } from 'node:fs';
import path from 'node:path';

const FOLDERS = ['content', 'viewer', 'worker'];

/** Maps NAME to its source, for every file called `NAME.<kind>.ts` or `NAME.<kind>.tsx`. */
export function findEntries(root, kind) {
  const pattern = new RegExp(`^(.+)\\.${kind}\\.tsx?$`);
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(path.join(root, folder), { recursive: true }).map((file) => path.join(root, folder, file)),
  );
  return Object.fromEntries(
    files.sort().flatMap((file) => {
      const name = pattern.exec(path.basename(file))?.[1];
      return name ? [[name, file]] : [];
    }),
  );
}
