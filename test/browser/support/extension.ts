import { execSync } from 'node:child_process';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { startDemoApi } from '../../../fixtures/demo-api';
import { afterAllTests, afterEachTest } from '../../root-hooks';

const DIST = path.resolve(import.meta.dirname, '../../../dist');

/** Starts a browser with the built extension. Tests that need flags or a profile of their own call this. */
export async function launchExtension({ args = [], profile = '', ...options } = {}) {
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: execSync('which chromium').toString().trim(),
    headless: true,
    viewport: { width: 1200, height: 760 },
    args: [`--disable-extensions-except=${DIST}`, `--load-extension=${DIST}`, '--disable-gpu', ...args],
    ...options,
  });
  context.setDefaultTimeout(20_000);
  const serviceWorker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
  const extensionOrigin = `chrome-extension://${new URL(serviceWorker.url()).host}`;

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

  return { context, extensionOrigin, open, view, stopServiceWorker };
}

let shared;

/** The browser and demo API that tests share. Tabs close after each test; storage stays. */
export function sharedExtension() {
  shared ??= (async () => {
    const [extension, api] = await Promise.all([launchExtension(), startDemoApi()]);
    afterEachTest.push(() =>
      Promise.all(
        extension.context
          .pages()
          .slice(1)
          .map((page) => page.close()),
      ),
    );
    afterAllTests.push(() => Promise.all([extension.context.close(), api.close()]));
    return { ...extension, api };
  })();
  return shared;
}
