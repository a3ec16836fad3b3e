import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { startDemoApiOnUsualPort } from '../fixtures/demo-api';
import { hasDisplay } from './browser/launch-browser';
import { showHeadless, showInWindow } from './browser/show';
import { resolveTarget } from './command/resolve-target';
import { showInFirefox, showInHeadlessFirefox } from './firefox/show-in-firefox';
import { runProgram } from './run-program';

const root = path.resolve(import.meta.dirname, '..');

await runProgram(async () => {
  const { values, positionals } = parseArgs({
    options: { headless: { type: 'boolean' }, firefox: { type: 'boolean' } },
    allowPositionals: true,
  });
  const [target = '/sample'] = positionals;
  const api = await startDemoApiOnUsualPort();
  try {
    const isDemoPath = target === '/' || (target.startsWith('/') && !existsSync(target));
    const url = isDemoPath ? api.origin + target : resolveTarget(target, process.env.INIT_CWD ?? root);
    const showing = { extension: () => path.join(root, 'dist'), url };
    const inFirefox = values.firefox && { extension: path.join(root, 'dist-firefox'), url };
    if (hasDisplay() && !values.headless) {
      console.log(`The demo API lists more documents at ${api.origin}/`);
      if (inFirefox) await showInFirefox(inFirefox, path.join(root, '.cache/firefox-profile'));
      else await showInWindow(showing, path.join(root, '.cache/profile'));
    } else {
      const screenshot = path.join(root, 'artifacts/screenshot.png');
      await (inFirefox ? showInHeadlessFirefox(inFirefox, screenshot) : showHeadless(showing, screenshot));
    }
  } finally {
    await api.close();
  }
});
