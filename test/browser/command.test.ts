import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { chromium } from 'playwright-core';
import { startDemoApi } from '../../fixtures/demo-api';
import { awaitInstall } from '../../scripts/browser/await-install';
import { requireBrowser } from '../../scripts/browser/find-browser';
import { launchBrowser, loadExtension } from '../../scripts/browser/launch-browser';
import { evaluate, openTab } from '../../scripts/browser/tab';
import { ROOT } from '../install-package';
import { temporaryFolder } from '../temporary-folder';
import { skipWithout, startDisplay } from './support/display';
import { eventually } from './support/eventually';
import { drive } from './workbench/workbench';

/** A built `dist/` of an earlier release. Without one, this build stands in for it. */
const EARLIER = process.env.EARLIER_DIST ?? path.join(ROOT, 'dist');

describe('the command, with a display', () => {
  let display, api, folder, env;

  before(async function () {
    skipWithout(this, 'Xvfb');
    display = await startDisplay();
    [api, folder] = [await startDemoApi(), temporaryFolder()];
    // The command opens no debugging port, so the test's browser is a script that adds one.
    const wrapper = `#!/bin/sh\nexec "${requireBrowser()}" --remote-debugging-port=0 --disable-gpu --password-store=basic "$@"\n`;
    writeFileSync(`${folder}/browser`, wrapper, { mode: 0o755 });
    env = {
      ...display.env,
      VERBATIM_BROWSER: `${folder}/browser`,
      VERBATIM_PROFILE: `${folder}/profile`,
    };
  });
  after(() => Promise.all([display?.close(), api?.close()]));

  function installUnder(prefix) {
    for (const name of ['bin', 'dist'])
      cpSync(path.join(ROOT, name), `${folder}/${prefix}/${name}`, { recursive: true });
    return (...args) =>
      promisify(execFile)('node', [`${folder}/${prefix}/bin/verbatim-json.cjs`, ...args], { env });
  }

  /** As release 0.2.0 did: the extension is loaded from where npm put it. */
  async function useEarlierRelease() {
    const dist = `${folder}/node18/verbatim-json/dist`;
    cpSync(EARLIER, dist, { recursive: true });
    const browser = await launchBrowser({ profile: env.VERBATIM_PROFILE, headless: true });
    try {
      const origin = await loadExtension(browser.session, dist);
      await awaitInstall(browser, origin);
      const tab = await openTab(browser);
      await tab.navigate(`${origin}/options.html`);
      const store = () => {
        const environments = [{ id: 'staging', name: 'Staging of old', variables: [] }];
        const lent = URL.createObjectURL(
          new Blob([JSON.stringify({ collections: [], environments, history: [] })]),
        );
        return chrome.runtime.sendMessage({ channel: 'library', call: 'add', input: [lent] });
      };
      await eventually(async () => expect(await evaluate(tab.session, store)).to.include({ ok: true }));
    } finally {
      await browser.close();
    }
    rmSync(dist, { recursive: true });
  }

  /** Runs the command, lets `use` look at its tabs, and closes them as a user would. */
  async function whileOpen(command, use) {
    const running = command();
    try {
      await Promise.race([once(running.child.stdout, 'data'), running]);
      const [port] = readFileSync(`${env.VERBATIM_PROFILE}/DevToolsActivePort`, 'utf8').split('\n');
      const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`)).contexts();
      const expectTabs = (...names) =>
        eventually(() =>
          expect(context.pages().map((page) => path.basename(new URL(page.url()).pathname))).to.have.members(
            names,
          ),
        );
      await expectTabs('workbench.html');
      const workbench = drive(context.pages()[0]);
      await workbench.tab('Environments').click();
      await workbench.page.getByRole('listbox').getByText('Staging of old').waitFor();
      await use?.(expectTabs, context);
      await Promise.allSettled(context.pages().map((page) => page.close()));
      await running;
    } finally {
      running.child.kill();
    }
  }

  it('keeps the data wherever it is installed, and opens one tab for each further run', async () => {
    await useEarlierRelease();
    const command = installUnder('node20');
    await whileOpen(command, async (expectTabs, context) => {
      expect((await command()).stdout).to.contain('already running');
      await expectTabs('workbench.html', 'workbench.html');
      await drive(context.pages()[1]).url.waitFor();
      await command(`${api.origin}/sample`);
      await expectTabs('workbench.html', 'workbench.html', 'sample');
    });
    await whileOpen(installUnder('node22'));
  }).timeout(120_000);
});
