// npm runs this after `npm install` in a checkout, before `npm pack`, and twice when installing from a git URL.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const { _PACOTE_NO_PREPARE_, npm_config_global, npm_config_global_prefix, npm_package_name } = process.env;

/**
 * For `npm install --global <git URL>`, npm means to install the clone's dependencies, but links the clone itself
 * into the global folder. It then unpacks the package through that link and deletes the clone, which leaves nothing.
 */
function replaceLinkToClone() {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const installed = path.join(npm_config_global_prefix, modules, npm_package_name);
  if (!existsSync(installed) || realpathSync(installed) !== root) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

// npm sets this variable only for the first of the two runs. The second one builds.
if (_PACOTE_NO_PREPARE_ && npm_config_global === 'true') replaceLinkToClone();
else
  process.exitCode = spawnSync('npm run -s build', { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1;
