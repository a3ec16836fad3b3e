import { SETUP_CHANGED } from '../../../../core/messages/rules';
import { webOriginOf } from '../../../../core/rules/origin';
import { platform } from '../../platform/current';
import { clearBadge } from './badge';

/** The wrapper comes first, so that it is listening when the bridge has the rules. */
const SCRIPTS = [
  { id: 'rules-wrapper', world: 'MAIN' },
  { id: 'rules-bridge', world: 'ISOLATED' },
] as const;

/** A tab that is frozen or shows `alert()` answers only once it runs again. */
const TAB_PATIENCE_MS = 2000;

/** Registers the scripts for exactly these origins. Returns whether any was registered before. */
export async function registerPageScripts(origins: ReadonlySet<string>): Promise<boolean> {
  const ids = SCRIPTS.map(({ id }) => id);
  const [registered] = await chrome.scripting.getRegisteredContentScripts({ ids });
  const matches = [...new Set([...origins].map(platform.matchPatternOf))].sort();
  if (String(matches) === String(registered?.matches?.toSorted() ?? [])) return Boolean(registered);

  const scripts = SCRIPTS.map(({ id, world }): chrome.scripting.RegisteredContentScript => ({
    id,
    world,
    js: [`${id}.js`],
    matches,
    runAt: 'document_start',
    allFrames: true,
  }));
  if (matches.length === 0) await chrome.scripting.unregisterContentScripts({ ids });
  else if (registered) await chrome.scripting.updateContentScripts(scripts);
  else await chrome.scripting.registerContentScripts(scripts);
  return Boolean(registered);
}

/** For a page that loaded before its origin had scripts. Naming documents keeps them from any later page. */
async function injectPageScripts(tabId: number, origins: ReadonlySet<string>): Promise<void> {
  const frames = await chrome.scripting.executeScript({
    target: { tabId, allFrames: true },
    injectImmediately: true,
    func: () => globalThis.origin,
  });
  const documentIds = frames
    .filter(({ result }) => origins.has(result ?? ''))
    .map((frame) => frame.documentId);
  if (documentIds.length === 0) return;
  const target = { tabId, documentIds };
  for (const { id, world } of SCRIPTS)
    await chrome.scripting.executeScript({ target, world, files: [`${id}.js`], injectImmediately: true });
}

/** Resolves once the open pages have taken up their new setup, or have had their chance to. */
export async function refreshTabs(needsScripts: (tabId: number) => ReadonlySet<string>): Promise<void> {
  async function refresh({ id, url }: chrome.tabs.Tab): Promise<void> {
    if (id === undefined) return;
    const origins = needsScripts(id);
    await clearBadge(id);
    // A tab may close or navigate meanwhile, and most have no bridge to hear the message.
    if (origins.has(webOriginOf(url) ?? '')) await injectPageScripts(id, origins).catch(() => undefined);
    await chrome.tabs.sendMessage(id, SETUP_CHANGED);
  }
  const tabs = await chrome.tabs.query({ discarded: false });
  const patience = new Promise((resolve) => setTimeout(resolve, TAB_PATIENCE_MS));
  await Promise.race([Promise.allSettled(tabs.map(refresh)), patience]);
}
