import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { startDemoApiOnUsualPort } from '../fixtures/demo-api';
import { hasDisplay } from './browser/launch-browser';
import { showHeadless, showInWindow } from './browser/show';
import { resolveTarget } from './command/resolve-target';
import { runProgram } from './run-program';

const root = path.resolve(import.meta.dirname, '..');

await runProgram(async () => {
  const { values, positionals } = parseArgs({
    options: { headless: { type: 'boolean' } },
    allowPositionals: true,
  });
  const [target = '/sample'] = positionals;
  const api = await startDemoApiOnUsualPort();
  try {
    const isDemoPath = target === '/' || (target.startsWith('/') && !existsSync(target));
    const url = isDemoPath ? api.origin + target : resolveTarget(target, process.env.INIT_CWD ?? root);
    const showing = { extension: () => path.join(root, 'dist'), url };
    if (hasDisplay() && !values.headless) {
      console.log(`The demo API lists more documents at ${api.origin}/`);
      await showInWindow(showing, path.join(root, '.cache/profile'));
    } else {
      await showHeadless(showing, path.join(root, 'artifacts/screenshot.png'));
    }
  } finally {
    await api.close();
  }
});
