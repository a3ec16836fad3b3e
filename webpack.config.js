import { rmSync } from 'node:fs';
import path from 'node:path';
import { findEntries } from './scripts/build/find-entries.js';
import { StaticFilesPlugin } from './scripts/build/static-files-plugin.js';

const root = import.meta.dirname;
const dist = path.join(root, 'dist');
const pages = findEntries(root, 'page');

const shared = (name) => ({
  name,
  context: root,
  mode: 'production',
  target: ['web', 'es2023'],
  cache: { type: 'filesystem', cacheDirectory: path.join(root, '.cache/webpack') },
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: {
    rules: [
      // `npm run typecheck` checks the types once for all bundles.
      { test: /\.tsx?$/, loader: 'ts-loader', options: { transpileOnly: true } },
      { test: /\.css$/, loader: path.join(root, 'scripts/build/css-loader.js') },
    ],
  },
  performance: false,
  stats: 'errors-warnings',
});

rmSync(dist, { recursive: true, force: true });

export default [
  // NAME.page.tsx and NAME.module.ts become ES modules, which load their features on first use.
  {
    ...shared('modules'),
    entry: { ...pages, ...findEntries(root, 'module') },
    experiments: { outputModule: true },
    output: {
      path: dist,
      module: true,
      filename: '[name].js',
      chunkFilename: 'chunks/[name].js',
      assetModuleFilename: 'assets/[name][ext]',
    },
    plugins: [new StaticFilesPlugin(Object.keys(pages))],
  },
  // NAME.script.ts becomes one classic script: content scripts and the service worker cannot load chunks.
  {
    ...shared('scripts'),
    entry: findEntries(root, 'script'),
    output: { path: dist, filename: '[name].js', asyncChunks: false, chunkFormat: false, publicPath: '' },
  },
];
