import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { temporaryFolder } from './temporary-folder';

export const ROOT = path.resolve(import.meta.dirname, '..');
export const DIST = path.join(ROOT, 'dist');

/** As in a user's own shell: without the settings and the PATH that `npm test` hands down. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|GIT_)/.test(name)),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.endsWith('.bin'))
    .join(path.delimiter),
};

export async function run(cwd, program, ...args) {
  const { stdout } = await promisify(execFile)(program, args, {
    cwd,
    env,
    shell: process.platform === 'win32',
  });
  return stdout;
}

/** Installs globally, under a prefix of its own, and returns a way to run the command. */
export async function install(source) {
  const prefix = temporaryFolder();
  await run(
    prefix,
    'npm',
    'install',
    '--global',
    '--prefix',
    prefix,
    '--prefer-offline',
    '--no-audit',
    source,
  );
  const program = path.join(prefix, process.platform === 'win32' ? '' : 'bin', 'verbatim-json');
  return Object.assign((...args) => run(prefix, program, ...args), { prefix });
}
