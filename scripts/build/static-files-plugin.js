import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const pageHtml = (name, hasHeadStart) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>Verbatim JSON</title>
${hasHeadStart ? `<script src="${name}-start.js"></script>` : ''}<script type="module" src="${name}.js"></script>
<body></body>
</html>
`;

/** Writes the icons, the manifest with them and the package's version, and an HTML file for each page. */
export class StaticFilesPlugin {
  /** A script called NAME-start runs in the page NAME while that page's own code still loads. */
  constructor(pages, scripts) {
    this.pages = pages;
    this.scripts = scripts;
  }

  files(root) {
    const read = (file) => readFileSync(path.join(root, file));
    const icons = Object.fromEntries(
      readdirSync(path.join(root, 'icons'))
        .filter((file) => file.endsWith('.png'))
        .map((file) => [parseInt(file), `icons/${file}`]),
    );
    const manifest = JSON.parse(read('manifest.json'));
    const { version } = JSON.parse(read('package.json'));
    const action = { ...manifest.action, default_icon: icons };
    // Chromium runs its stored copy of a worker until that worker's address changes, even under newer files.
    const background = { service_worker: `background-${version}.js` };
    return [
      ['manifest.json', JSON.stringify({ ...manifest, version, icons, action, background }, null, 2)],
      [background.service_worker, `importScripts('${manifest.background.service_worker}');\n`],
      ['LICENSE', read('LICENSE')],
      ...Object.values(icons).map((file) => [file, read(file)]),
      ...this.pages.map((name) => [`${name}.html`, pageHtml(name, this.scripts.includes(`${name}-start`))]),
    ];
  }

  apply(compiler) {
    const { RawSource } = compiler.webpack.sources;
    compiler.hooks.thisCompilation.tap('StaticFiles', (compilation) => {
      compilation.hooks.processAssets.tap('StaticFiles', () => {
        for (const [name, content] of this.files(compiler.context))
          compilation.emitAsset(name, new RawSource(content));
      });
    });
  }
}
