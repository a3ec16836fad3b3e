const SCRIPT = 'kept-page';
/** As many as there can be places and toolbars. */
const MOST_PAGES = 80;

/** Oldest first. */
let patterns: Promise<string[]> | undefined;

async function registered(): Promise<string[]> {
  const [script] = await chrome.scripting.getRegisteredContentScripts({ ids: [SCRIPT] });
  return script?.matches ?? [];
}

async function add(known: string[], pattern: string): Promise<string[]> {
  if (known.includes(pattern)) return known;
  const matches = [...known, pattern].slice(-MOST_PAGES);
  const script = { id: SCRIPT, js: [`${SCRIPT}.js`], matches, persistAcrossSessions: false };
  if (known.length > 0) await chrome.scripting.updateContentScripts([script]);
  else await chrome.scripting.registerContentScripts([{ ...script, runAt: 'document_start' }]);
  return matches;
}

/**
 * The first screen must not show the top of a page that will open elsewhere, nor wait for a stopped service worker
 * to say so. A content script for just these URLs tells it, and is the only state in memory that a page can read
 * at once. Incognito would share it with the normal profile, so there the first screen always waits.
 */
export async function markAsKept(url: string): Promise<void> {
  if (chrome.extension.inIncognitoContext || !/^(https?|file):/.test(url)) return;
  const { protocol, hostname, pathname, search } = new URL(url);
  // Not every browser takes a port here. Too wide a match only makes the first screen wait.
  const pattern = `${protocol}//${hostname}${pathname}${search}`;
  // A page without its mark opens at the top for a moment, which is no reason to lose its place.
  patterns = (patterns ?? registered()).then((known) => add(known, pattern).catch(() => known));
  await patterns;
}
