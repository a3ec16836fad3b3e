import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { formatBytes } from '../../core/format-quantity';
import project from '../../package.json';
import { zipFolder } from './zip-folder';

const root = path.resolve(import.meta.dirname, '../..');
const file = path.join('artifacts', `${project.name}-${project.version}.zip`);
const zip = zipFolder(path.join(root, 'dist'));

mkdirSync(path.join(root, 'artifacts'), { recursive: true });
writeFileSync(path.join(root, file), zip);
console.log(`${file}: ${formatBytes(zip.length)}, SHA-256 ${createHash('sha256').update(zip).digest('hex')}`);
