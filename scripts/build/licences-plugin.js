import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const PACKAGE_FOLDER = /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/;
const LICENCE_FILE = /^(mit-)?(licen[cs]e|copying|notice)/i;
/** Notices that a package owes but does not carry, each in a file named after the package. */
const ADDED_NOTICES = path.join(import.meta.dirname, 'notices');

function describePackage(folder) {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .sort()
    .map((file) => path.join(folder, file))
    .concat(path.join(ADDED_NOTICES, `${name}.txt`))
    .filter(existsSync);
  if (files.length === 0) throw new Error(`${name} has no licence file. Add its notice to ${ADDED_NOTICES}.`);
  const texts = files.map((file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Writes the licence of every package that is bundled. The compilers that share one instance share one file. */
export class LicencesPlugin {
  folders = new Set();
  unfinished = new Set();

  apply(compiler) {
    this.unfinished.add(compiler);
    compiler.hooks.thisCompilation.tap('Licences', (compilation) => {
      compilation.hooks.finishModules.tap('Licences', (modules) => {
        for (const { resource } of modules) {
          const folder = PACKAGE_FOLDER.exec(resource ?? '')?.[0];
          if (folder) this.folders.add(folder);
        }
        this.unfinished.delete(compiler);
        if (this.unfinished.size > 0) return;
        const notices = [...this.folders].map(describePackage).sort();
        const text = ['Verbatim JSON bundles these libraries.', ...notices].join(`\n\n${'-'.repeat(80)}\n\n`);
        compilation.emitAsset(
          'THIRD-PARTY-LICENSES.txt',
          new compiler.webpack.sources.RawSource(`${text}\n`),
        );
      });
    });
  }
}
