import { readFileSync } from 'node:fs';
import path from 'node:path';

const pageHtml = (name) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>Verbatim JSON</title>
<script type="module" src="${name}.js"></script>
<body></body>
</html>
`;

/** Writes the manifest, with the package's version, and an HTML file for each page. */
export class StaticFilesPlugin {
  constructor(pages) {
    this.pages = pages;
  }

  apply(compiler) {
    const { RawSource } = compiler.webpack.sources;
    const read = (file) => JSON.parse(readFileSync(path.join(compiler.context, file), 'utf8'));
    compiler.hooks.thisCompilation.tap('StaticFiles', (compilation) => {
      compilation.hooks.processAssets.tap('StaticFiles', () => {
        const manifest = { ...read('manifest.json'), version: read('package.json').version };
        compilation.emitAsset('manifest.json', new RawSource(JSON.stringify(manifest, null, 2)));
        for (const name of this.pages) compilation.emitAsset(`${name}.html`, new RawSource(pageHtml(name)));
      });
    });
  }
}
