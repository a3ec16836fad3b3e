import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect } from 'chai';
import { chromium } from 'playwright-core';
import { startDemoApi } from '../../../fixtures/demo-api';
import { isInstalled } from '../../../scripts/browser/await-install';
import { requireBrowser } from '../../../scripts/browser/find-browser';
import { IS_ROOT, loadExtension, QUIET_FEATURES, QUIET_FLAGS } from '../../../scripts/browser/launch-browser';
import { afterAllTests, afterEachTest } from '../../root-hooks';
import { eventually } from './eventually';

const DIST = path.resolve(import.meta.dirname, '../../../dist');

/** With these, Playwright keeps pages from being cached for Back, throttled, or refused a popup. */
const DRIVER_FLAGS = [
  '--disable-back-forward-cache',
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-ipc-flooding-protection',
  '--disable-popup-blocking',
  '--disable-renderer-backgrounding',
];
/** It replaces Playwright's list, which also switches off storage partitioning and upgrades to https. */
const QUIET_FEATURES_FLAG = `--disable-features=${QUIET_FEATURES},AimEnabled,PreconnectToSearch`;

/** Google Chrome ignores `--load-extension`; other builds, Chrome for Testing too, obey it. */
function isBranded(executable) {
  if (process.platform === 'win32') return /Google.Chrome/.test(executable);
  return /^Google Chrome \d/.test(spawnSync(executable, ['--version'], { encoding: 'utf8' }).stdout);
}

async function closeWelcome(context, serviceWorker) {
  await serviceWorker.evaluate(async () => {
    const tabs = await chrome.tabs.query({});
    await chrome.tabs.remove(tabs.slice(1).map((tab) => tab.id));
  });
  await eventually(() => expect(context.pages()).to.have.length(1));
}

/** Starts a browser that loads the extension in `folder`, and does not wait for it. */
export async function launchWith(folder, { args = [], profile = '', ...options } = {}) {
  const executablePath = requireBrowser();
  const branded = isBranded(executablePath);
  const loading = branded ? '--enable-unsafe-extension-debugging' : `--load-extension=${folder}`;
  const context = await chromium.launchPersistentContext(profile, {
    executablePath,
    chromiumSandbox: !IS_ROOT,
    ignoreDefaultArgs: ['--disable-extensions', ...DRIVER_FLAGS],
    headless: true,
    viewport: { width: 1200, height: 760 },
    args: [loading, ...QUIET_FLAGS, QUIET_FEATURES_FLAG, '--disable-gpu', ...args],
    ...options,
  });
  context.setDefaultTimeout(20_000);
  if (branded) await loadExtension(await context.browser().newBrowserCDPSession(), folder);
  return context;
}

/** Starts a browser with the built extension. Tests that need flags or a profile of their own call this. */
export async function launchExtension({ keepWelcome = false, ...options } = {}) {
  const context = await launchWith(DIST, options);
  const serviceWorker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
  const extensionOrigin = `chrome-extension://${new URL(serviceWorker.url()).host}`;
  await eventually(async () => expect(await serviceWorker.evaluate(isInstalled), 'installed').to.equal(true));
  if (!keepWelcome) await closeWelcome(context, serviceWorker);

  /** Opens a URL, or an extension page such as `workbench.html`, in a new tab. */
  async function open(url, gotoOptions = { waitUntil: 'commit' }) {
    const page = await context.newPage();
    await page.goto(url.includes(':') ? url : `${extensionOrigin}/${url}`, gotoOptions);
    return page;
  }

  /** Opens a JSON URL. `viewer` finds things inside the viewer's frame. */
  async function view(url) {
    const page = await open(url);
    return { page, viewer: page.frameLocator('iframe') };
  }

  /** Stops the service worker, as the browser does after 30 s idle. */
  async function stopServiceWorker(page) {
    const session = await context.newCDPSession(page);
    await session.send('ServiceWorker.enable');
    await session.send('ServiceWorker.stopAllWorkers');
    await session.detach();
  }

  /** The first tab stays, since the browser would end with it. */
  const closeTabs = () =>
    Promise.all(
      context
        .pages()
        .slice(1)
        .map((page) => page.close()),
    );

  return { context, extensionOrigin, closeTabs, open, view, stopServiceWorker };
}

let shared;

/** The browser and demo API that tests share. Tabs close after each test; storage stays. */
export function sharedExtension() {
  shared ??= (async () => {
    const [extension, api] = await Promise.all([launchExtension(), startDemoApi()]);
    afterEachTest.push(extension.closeTabs);
    afterAllTests.push(() => Promise.all([extension.context.close(), api.close()]));
    return { ...extension, api };
  })();
  return shared;
}
