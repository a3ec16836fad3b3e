import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect } from 'chai';
import puppeteer from 'puppeteer-core';
import { startDemoApi } from '../../../fixtures/demo-api';
import patch from '../../../manifest.firefox.json';
import { isInstalled } from '../../../scripts/browser/await-install';
import { findFirefox } from '../../../scripts/browser/find-browser';
import { extensionOriginIn, launchFirefox } from '../../../scripts/firefox/launch-firefox';
import { eventually } from '../../browser/support/eventually';
import { afterAllTests, afterEachTest } from '../../root-hooks';
import { withLocators } from './locator';

const DIST = path.resolve(import.meta.dirname, '../../../dist-firefox');
export const EXTENSION_ID = patch.browser_specific_settings.gecko.id;
/** What "Run in Private Windows" stores. The driver's own option restarts the extension, which closes its tabs. */
const IN_PRIVATE_WINDOWS = {
  [EXTENSION_ID]: { permissions: ['internal:privateBrowsingAllowed'], origins: [] },
};

/** Firefox sends all but loopback here, where it is listed and goes no further. */
async function startDeadEnd() {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(502).end();
  }).on('connect', (request, socket) => {
    asked.push(request.url);
    socket.destroy();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
  const { port } = server.address();
  const preferences = { 'network.proxy.type': 1, 'network.proxy.failover_direct': false };
  for (const kind of ['http', 'ssl'])
    Object.assign(preferences, {
      [`network.proxy.${kind}`]: '127.0.0.1',
      [`network.proxy.${kind}_port`]: port,
    });
  return { asked, preferences, close: () => server.close() };
}

/** Starts Firefox with its own defaults, and with no extension. */
export async function launchPlainFirefox({ preferences = {}, headless = true, flags = [] } = {}) {
  const profile = mkdtempSync(path.join(tmpdir(), 'verbatim-firefox-'));
  const downloads = path.join(profile, 'downloads');
  writeFileSync(path.join(profile, 'extension-preferences.json'), JSON.stringify(IN_PRIVATE_WINDOWS));
  const deadEnd = await startDeadEnd();
  const firefox = await launchFirefox({
    profile,
    headless,
    flags,
    url: 'about:blank',
    preferences: {
      ...deadEnd.preferences,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
      // Without a window manager, no window ever has the focus.
      'focusmanager.testmode': headless,
      'dom.events.testing.asyncClipboard': true,
      'remote.bidi.dismiss_file_pickers.enabled': true,
      ...preferences,
    },
  });
  const browser = await puppeteer.connect({
    browserWSEndpoint: firefox.endpoint,
    protocol: 'webDriverBiDi',
    defaultViewport: null,
    // Watching the network slows large responses, and Firefox keeps their bodies for it.
    networkEnabled: false,
  });
  async function close() {
    await browser.close().catch(() => undefined);
    await firefox.stop();
    deadEnd.close();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
  return { browser, profile, downloads, leftLoopback: deadEnd.asked, processId: firefox.processId, close };
}

/** Starts Firefox with the built extension. */
export async function launchExtension(options = {}) {
  const firefox = await launchPlainFirefox(options);
  const { browser } = firefox;
  const extensionOrigin = extensionOriginIn(firefox.profile);
  const allPages = async () =>
    (await Promise.all(browser.browserContexts().map((context) => context.pages()))).flat();

  /** The tab whose address has this text. The driver's own `url()` says about:blank for an extension's page. */
  const findPage = (text, except = []) =>
    eventually(async () => {
      for (const page of await allPages())
        if (!except.includes(page) && (await page.evaluate('location.href').catch(() => '')).includes(text))
          return withLocators(page);
      throw new Error(`No tab shows ${text}.`);
    });

  const install = () => browser.installExtension(DIST);
  await install();
  /** It stays open, because the driver may not go to an extension's page, but the extension may. */
  const welcome = await findPage('/welcome.html');
  await eventually(async () => expect(await welcome.evaluate(isInstalled), 'installed').to.equal(true));
  const kept = await allPages();

  /** Opens a URL, or an extension page such as `workbench.html`, in a new tab. `where` is for `tabs.create`. */
  async function open(url, where = {}) {
    const before = await allPages();
    const first = url.includes(':') ? 'about:blank' : url;
    await welcome.evaluate((tab) => chrome.tabs.create(tab).then(() => undefined), { url: first, ...where });
    const page = await findPage(first.replace(/#.*/, ''), before);
    page.setDefaultTimeout(20_000);
    // `goto` would wait for the end of the response.
    if (first !== url) await page.evaluate((to) => void location.assign(to), url);
    return page;
  }

  /** Opens a JSON URL. `viewer` finds things inside the viewer's frame. */
  async function view(url, where = {}) {
    const page = await open(url, where);
    return { page, viewer: page.frameLocator() };
  }

  async function closeTabs() {
    for (const page of await allPages()) if (!kept.includes(page)) await page.close().catch(() => undefined);
  }

  return {
    ...firefox,
    extensionOrigin,
    welcome,
    install,
    open,
    view,
    findPage,
    closeTabs,
  };
}

/** For a `before` hook. */
export function skipWithoutFirefox(suite) {
  if (findFirefox()) return;
  console.log('    Skipped, since Firefox could not be found or installed:');
  suite.skip();
}

let shared;

/** The Firefox and demo API that tests share. Tabs close after each test; storage stays. */
function sharedFirefox() {
  shared ??= (async () => {
    const [firefox, api] = await Promise.all([launchExtension(), startDemoApi()]);
    afterEachTest.push(firefox.closeTabs);
    afterAllTests.push(() => Promise.all([firefox.close(), api.close()]));
    return { ...firefox, api };
  })();
  return shared;
}

/** Filled before the first test. Call it in a `describe`. */
export function useFirefox() {
  const firefox = {};
  before(async function () {
    skipWithoutFirefox(this);
    Object.assign(firefox, await sharedFirefox());
  });
  return firefox;
}
