import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { awaitInstall } from './await-install';
import { requireBrowser } from './find-browser';
import {
  HANDED_OVER_CODES,
  launchBrowser,
  loadExtension,
  profileFlags,
  ProfileInUseError,
  type Browser,
} from './launch-browser';
import { readTab } from './read-tab';
import { snapFolder } from './snap-folder';
import { openTab } from './tab';

export interface Showing {
  /** Gives the unpacked extension's folder, once no other browser is using the profile. */
  extension: (profile: string) => string;
  /** A URL. Without a window, it may be a page of the extension such as `workbench.html`. */
  url: string;
}

async function install(browser: Browser, { extension, url }: Showing, profile: string): Promise<string> {
  const origin = await loadExtension(browser.session, extension(profile));
  await awaitInstall(browser, origin);
  return new URL(url, origin).href;
}

/** A second process passes the URL to the one that has the profile, and ends. */
async function handOver(url: string, profile: string): Promise<void> {
  const child = spawn(requireBrowser(), [...profileFlags(profile), url], { stdio: 'ignore' });
  const [code] = (await once(child, 'exit')) as [number | null];
  if (!HANDED_OVER_CODES.includes(code))
    throw new Error(`The browser that is already running did not take ${url}.`);
  console.log('Opened in the browser that is already running.');
}

function lastTabClosed({ session }: Browser): Promise<void> {
  const tabs = new Set<string>();
  return new Promise((resolve, reject) => {
    session.on('Target.targetCreated', ({ targetInfo }) => void tabs.add(targetInfo.targetId));
    session.on('Target.targetDestroyed', ({ targetId }) => {
      if (tabs.delete(targetId) && tabs.size === 0) resolve();
    });
    session.send('Target.setDiscoverTargets', { discover: true, filter: [{ type: 'tab' }] }).catch(reject);
  });
}

/** Opens a window, and settles when the user has closed the browser. */
export async function showInWindow(showing: Showing, profile: string): Promise<void> {
  let browser: Browser;
  try {
    browser = await launchBrowser({ profile, headless: false, windowless: true });
  } catch (error) {
    if (!(error instanceof ProfileInUseError)) throw error;
    return handOver(showing.url, profile);
  }
  try {
    // It holds the window open while the extension is installed.
    const blank = await browser.session.send('Target.createTarget', { url: 'about:blank' });
    await browser.session.send('Target.createTarget', { url: await install(browser, showing, profile) });
    await browser.session.send('Target.closeTarget', blank);
    console.log('The browser is open. Close it, or press Ctrl+C, to stop.');
    await Promise.race([browser.ended, lastTabClosed(browser)]);
  } finally {
    await browser.close();
  }
}

/** Runs `use` with a headless browser, in a profile that is deleted afterwards. */
export async function withHeadlessBrowser<Result>(
  use: (browser: Browser, profile: string) => Promise<Result>,
): Promise<Result> {
  const parent = snapFolder(requireBrowser()) ?? tmpdir();
  await mkdir(parent, { recursive: true });
  const profile = await mkdtemp(path.join(parent, 'verbatim-json-'));
  let browser: Browser | undefined;
  try {
    browser = await launchBrowser({ profile, headless: true });
    await browser.session.send('Browser.setDownloadBehavior', { behavior: 'deny' });
    return await use(browser, profile);
  } finally {
    await browser?.close();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Prints what the viewer shows, and saves a picture of it. */
export function showHeadless(showing: Showing, screenshot: string): Promise<void> {
  return withHeadlessBrowser(async (browser, profile) => {
    const url = await install(browser, showing, profile);
    const tab = await openTab(browser);
    await tab.navigate(url);
    console.log(await readTab(tab));
    const { data } = await tab.session.send('Page.captureScreenshot');
    await mkdir(path.dirname(screenshot), { recursive: true });
    await writeFile(screenshot, data, 'base64');
    console.error(`\nThat is ${url} in a headless browser. Screenshot: ${screenshot}`);
  });
}
