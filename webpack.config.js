import { rmSync } from 'node:fs';
import path from 'node:path';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import webpack from 'webpack';
import { findEntries } from './scripts/build/find-entries.js';
import { FirefoxCopyPlugin } from './scripts/build/firefox-copy-plugin.js';
import { LicencesPlugin } from './scripts/build/licences-plugin.js';
import { StaticFilesPlugin } from './scripts/build/static-files-plugin.js';

const root = import.meta.dirname;
const dist = path.join(root, 'dist');
const firefoxDist = path.join(root, 'dist-firefox');
const pages = findEntries(root, 'page');
const scripts = findEntries(root, 'script');
const { 'first-screen': firstScreen, ...otherScripts } = scripts;
/**
 * Pages share code, which keeps the package small. These stay one file: first rows wait for them, and a sandboxed
 * page loads no module that has static imports.
 */
const BEFORE_FIRST_ROWS = ['viewer', 'in-page', 'document-worker'];
/** `npm run dev` sets this: source maps, and no minifying. */
const isDevelopment = process.env.NODE_ENV === 'development';
const licences = new LicencesPlugin();
const firefoxCopy = new FirefoxCopyPlugin(firefoxDist);

const shared = (name) => ({
  name,
  context: root,
  mode: isDevelopment ? 'development' : 'production',
  devtool: isDevelopment && 'source-map',
  target: ['web', 'es2023'],
  cache: {
    type: 'filesystem',
    cacheDirectory: path.join(root, '.cache/webpack'),
    buildDependencies: { config: [import.meta.filename] },
  },
  // Module ids come from paths, so following a linked node_modules would change the bytes.
  resolve: {
    extensions: ['.ts', '.tsx', '.js'],
    symlinks: false,
    // jq-wasm offers its binary to imports alone, and the worker names it in a URL.
    byDependency: { url: { conditionNames: ['import'] } },
  },
  resolveLoader: { symlinks: false },
  module: {
    rules: [
      {
        test: /\.wasm\.ts$/,
        loader: path.join(root, 'scripts/build/wasm-loader.js'),
        type: 'asset/resource',
        generator: { filename: 'assets/[name]' },
      },
      // `npm run typecheck` checks the types once for all bundles.
      {
        test: /(?<!\.wasm)\.tsx?$/,
        loader: 'ts-loader',
        options: {
          transpileOnly: true,
          configFile: path.join(root, 'tsconfig.json'),
          compilerOptions: { noEmit: false, incremental: false, sourceMap: isDevelopment },
        },
      },
      // Otherwise the checkout's path is written into the bundle.
      { test: /emscripten-module\.browser\.mjs$/, parser: { importMeta: false } },
      { test: /\.css$/, loader: path.join(root, 'scripts/build/css-loader.js') },
    ],
  },
  // webpack 5.114's own minifier drops a `let` that only a later closure assigns, and reports success.
  optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify })] },
  performance: false,
  stats: { preset: 'errors-warnings', errorsCount: false, warningsCount: false },
});

const scriptOutput = {
  path: dist,
  filename: '[name].js',
  asyncChunks: false,
  chunkFormat: false,
  publicPath: '',
};

for (const folder of [dist, firefoxDist]) rmSync(folder, { recursive: true, force: true });

export default [
  // NAME.page.tsx and NAME.module.ts become ES modules, which load their features on first use.
  {
    ...shared('modules'),
    entry: { ...pages, ...findEntries(root, 'module') },
    experiments: { outputModule: true },
    optimization: {
      ...shared().optimization,
      splitChunks: { chunks: ({ name }) => !BEFORE_FIRST_ROWS.includes(name), minSize: 8000 },
    },
    output: {
      path: dist,
      module: true,
      // A sandboxed page may load only from chunks/, and needs some of what the pages share.
      filename: ({ chunk }) => (chunk.name ? '[name].js' : 'chunks/[name].js'),
      chunkFilename: 'chunks/[name].js',
      assetModuleFilename: 'assets/[name][ext]',
    },
    plugins: [new StaticFilesPlugin(Object.keys(pages), Object.keys(scripts)), licences, firefoxCopy],
  },
  // NAME.script.ts becomes one classic script: content scripts and the service worker cannot load chunks.
  {
    ...shared('scripts'),
    entry: otherScripts,
    output: scriptOutput,
    plugins: [licences, firefoxCopy],
  },
  // The first screen uses the viewer's components without Preact, whose loading alone would delay first rows.
  {
    ...shared('first-screen'),
    entry: { 'first-screen': firstScreen },
    resolve: {
      ...shared().resolve,
      alias: { 'preact/jsx-runtime': path.join(path.dirname(firstScreen), 'jsx-runtime.ts') },
    },
    output: scriptOutput,
    plugins: [firefoxCopy],
  },
  // The `verbatim-json` command becomes one file, so that an installed package needs no other package.
  {
    ...shared('command'),
    target: 'node20',
    entry: './scripts/command/verbatim-json.ts',
    output: { path: path.join(root, 'bin'), filename: 'verbatim-json.cjs' },
    optimization: { minimize: false },
    plugins: [
      new webpack.BannerPlugin({ banner: '#!/usr/bin/env node', raw: true }),
      // Native add-ons that `ws` does without.
      new webpack.IgnorePlugin({ resourceRegExp: /^(bufferutil|utf-8-validate)$/ }),
    ],
  },
];
