import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const ONLY_FOR_FIREFOX = /^firefox-/;
const ONLY_FOR_CHROMIUM = /^(background-|content\.js|offscreen\.html)/;

/** JSON Merge Patch, RFC 7396: `null` removes a member, and a list replaces the list. */
export function applyPatch(target, patch) {
  if (typeof patch !== 'object' || Array.isArray(patch)) return patch;
  const merged = { ...target };
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) delete merged[name];
    else merged[name] = applyPatch(merged[name], value);
  }
  return merged;
}

/** Writes Firefox's build from Chromium's bundles, so that it needs no compilation of its own. */
export class FirefoxCopyPlugin {
  constructor(folder) {
    this.folder = folder;
  }

  write(name, content) {
    const file = path.join(this.folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }

  apply(compiler) {
    const patched = (manifest) => {
      const patch = JSON.parse(readFileSync(path.join(compiler.context, 'manifest.firefox.json')));
      return JSON.stringify(applyPatch(JSON.parse(manifest), patch), null, 2);
    };
    const copy = (compilation) => {
      for (const { name, source } of compilation.getAssets()) {
        if (!ONLY_FOR_CHROMIUM.test(name))
          this.write(name, name === 'manifest.json' ? patched(source.buffer()) : source.buffer());
        if (ONLY_FOR_FIREFOX.test(name)) compilation.deleteAsset(name);
      }
    };
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compiler.hooks.thisCompilation.tap('FirefoxCopy', (compilation) =>
      compilation.hooks.processAssets.tap({ name: 'FirefoxCopy', stage }, () => copy(compilation)),
    );
  }
}
