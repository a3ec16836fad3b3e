import { awaitInstall } from './await-install';
import { loadExtension, type Browser } from './launch-browser';
import { attach } from './tab';

/**
 * Returns a function that loads the extension anew, and with it each tab. The first call opens `firstUrl`.
 * It resolves with the number of tabs.
 */
export function createReloader(browser: Browser, extension: string, firstUrl: string): () => Promise<number> {
  const { session } = browser;
  let isFirst = true;

  async function listTabs(): Promise<{ targetId: string; url: string }[]> {
    const { targetInfos } = await session.send('Target.getTargets');
    return targetInfos.filter(({ type }) => type === 'page');
  }

  return async () => {
    const before = await listTabs();
    const origin = await loadExtension(session, extension);
    await awaitInstall(browser, origin);
    // The browser closes an extension's own pages when it unloads it.
    const toOpen = isFirst
      ? [firstUrl]
      : before.map(({ url }) => url).filter((url) => url.startsWith(origin));
    const toReload = isFirst ? [] : before.filter(({ url }) => /^(https?|file):/.test(url));
    isFirst = false;
    for (const url of toOpen) await session.send('Target.createTarget', { url });
    for (const { targetId } of toReload) await (await attach(browser, targetId)).send('Page.reload');
    return toOpen.length + toReload.length;
  };
}
