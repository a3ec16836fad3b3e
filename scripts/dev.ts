// `npm run dev`: builds on each save, and loads each build into the browser that it opened.
import path from 'node:path';
import { parseArgs } from 'node:util';
import webpack, { type Configuration } from 'webpack';
import { startDemoApiOnUsualPort } from '../fixtures/demo-api';
import { hasDisplay, launchBrowser } from './browser/launch-browser';
import { createReloader } from './browser/reload-extension';
import { runProgram } from './run-program';

const root = path.resolve(import.meta.dirname, '..');

await runProgram(async () => {
  const { values, positionals } = parseArgs({
    options: { headless: { type: 'boolean' } },
    allowPositionals: true,
  });
  process.env.NODE_ENV = 'development';
  const configFile = new URL('../webpack.config.js', import.meta.url).href;
  const { default: configs } = (await import(configFile)) as { default: Configuration[] };

  const api = await startDemoApiOnUsualPort();
  const headless = values.headless ?? !hasDisplay();
  const browser = await launchBrowser({ profile: path.join(root, '.cache/profile'), headless });
  const url = new URL(positionals[0] ?? '/sample', api.origin).href;
  const reload = createReloader(browser, path.join(root, 'dist'), url);

  let loading = Promise.resolve();
  const watching = webpack(configs).watch({ aggregateTimeout: 100 }, (error, stats) => {
    if (error ?? stats?.hasErrors()) return console.error(error ?? stats?.toString('errors-only'));
    loading = loading.then(reload).then(
      (tabs) => console.log(`Built and loaded. Tabs that show it: ${tabs}.`),
      (failure: unknown) => console.error(failure),
    );
  });
  console.log(`Building. The demo API is at ${api.origin}/. Close the browser, or press Ctrl+C, to stop.`);
  await browser.ended;
  await Promise.all([new Promise((resolve) => watching?.close(resolve)), browser.close(), api.close()]);
});
