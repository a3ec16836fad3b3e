import { setTimeout as pause } from 'node:timers/promises';
import type { Browser } from './launch-browser';
import { attach, evaluate } from './tab';

const TIMEOUT = 30_000;

/** Runs in the extension, whose service worker sets this mark as the last step of installing. */
export async function isInstalled(): Promise<boolean> {
  const { installed } = await chrome.storage.session.get('installed');
  return installed === true;
}

/** Waits until the extension at this origin can take over a JSON page. */
export async function awaitInstall(browser: Browser, origin: string): Promise<void> {
  const deadline = Date.now() + TIMEOUT;
  async function until(check: () => Promise<boolean>): Promise<void> {
    while (!(await check())) {
      if (Date.now() > deadline)
        throw new Error('The extension was loaded, but its service worker did not start.');
      await pause(50);
    }
  }

  // After a reload, a page of the extension that opens before its worker can leave the worker's calls unanswered.
  await until(async () => {
    const { targetInfos } = await browser.session.send('Target.getTargets');
    return targetInfos.some(({ type, url }) => type === 'service_worker' && url.startsWith(origin));
  });
  // Any file of the extension can ask. Attaching to a service worker while it starts can stall it for good.
  const target = { url: `${origin}/manifest.json`, background: true };
  const { targetId } = await browser.session.send('Target.createTarget', target);
  const page = await attach(browser, targetId);
  // A tab that opens before the extension is in place gets an error page, which has no extension API.
  const reopen = (): Promise<boolean> => page.send('Page.navigate', { url: target.url }).then(() => false);
  await until(() => evaluate(page, isInstalled).catch(reopen));
  await browser.session.send('Target.closeTarget', { targetId });
}
