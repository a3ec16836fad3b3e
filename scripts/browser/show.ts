import { spawn } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { awaitInstall } from './await-install';
import { requireBrowser } from './find-browser';
import {
  launchBrowser,
  loadExtension,
  profileFlags,
  ProfileInUseError,
  type Browser,
} from './launch-browser';
import { readTab } from './read-tab';
import { openTab } from './tab';

export interface Showing {
  /** The unpacked extension's folder. */
  extension: string;
  /** A URL, or a page of the extension such as `workbench.html`. */
  url: string;
}

async function install(browser: Browser, { extension, url }: Showing): Promise<string> {
  const origin = await loadExtension(browser.session, extension);
  await awaitInstall(browser, origin);
  return new URL(url, origin).href;
}

/** Opens a window, and settles when the user has closed the browser. */
export async function showInWindow(showing: Showing, profile: string): Promise<void> {
  let browser: Browser;
  try {
    browser = await launchBrowser({ profile, headless: false });
  } catch (error) {
    if (!(error instanceof ProfileInUseError)) throw error;
    if (URL.canParse(showing.url))
      spawn(requireBrowser(), [...profileFlags(profile), showing.url], { stdio: 'ignore' });
    console.log('Opened in the browser that is already running.');
    return;
  }
  try {
    const { targetInfos } = await browser.session.send('Target.getTargets');
    await browser.session.send('Target.createTarget', { url: await install(browser, showing) });
    for (const { targetId, url } of targetInfos)
      if (url === 'about:blank') await browser.session.send('Target.closeTarget', { targetId });
    console.log('The browser is open. Close it, or press Ctrl+C, to stop.');
    await browser.ended;
  } finally {
    await browser.close();
  }
}

/** Runs `use` with a headless browser, in a profile that is deleted afterwards. */
export async function withHeadlessBrowser<Result>(
  use: (browser: Browser) => Promise<Result>,
): Promise<Result> {
  const profile = await mkdtemp(path.join(tmpdir(), 'verbatim-json-'));
  let browser: Browser | undefined;
  try {
    browser = await launchBrowser({ profile, headless: true });
    await browser.session.send('Browser.setDownloadBehavior', { behavior: 'deny' });
    return await use(browser);
  } finally {
    await browser?.close();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Prints what the viewer shows, and saves a picture of it. */
export function showHeadless(showing: Showing, screenshot: string): Promise<void> {
  return withHeadlessBrowser(async (browser) => {
    const url = await install(browser, showing);
    const tab = await openTab(browser);
    await tab.navigate(url);
    console.log(await readTab(tab));
    const { data } = await tab.session.send('Page.captureScreenshot');
    await mkdir(path.dirname(screenshot), { recursive: true });
    await writeFile(screenshot, data, 'base64');
    console.error(`\nThat is ${url} in a headless browser. Screenshot: ${screenshot}`);
  });
}
