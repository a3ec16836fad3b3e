import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { formatBytes } from '../../core/format-quantity';
import project from '../../package.json';
import { zipFolder, zipSources } from './zip-folder';

const root = path.resolve(import.meta.dirname, '../..');

function write(suffix: string, zip: Uint8Array): void {
  const file = path.join('artifacts', `${project.name}-${project.version}${suffix}.zip`);
  writeFileSync(path.join(root, file), zip);
  console.log(
    `${file}: ${formatBytes(zip.length)}, SHA-256 ${createHash('sha256').update(zip).digest('hex')}`,
  );
}

mkdirSync(path.join(root, 'artifacts'), { recursive: true });
write('', zipFolder(path.join(root, 'dist')));
write('-firefox', zipFolder(path.join(root, 'dist-firefox')));
if (existsSync(path.join(root, '.git'))) write('-source', zipSources(root));
else console.log('This is not a git checkout, so there is no source archive.');
