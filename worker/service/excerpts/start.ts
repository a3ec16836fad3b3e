import { excerptChannel, type Excerpt } from '../../../core/messages/excerpts';
import { serve } from '../messaging/serve';
import { findExcerpts, readExcerpt, selectionExcerpt } from './read-excerpts';

const MENU_ID = 'open-selection';

/** Only in memory: the new tab asks within moments. */
const waiting = new Map<string, Excerpt>();

async function openInWorkbench(excerpt: Excerpt): Promise<void> {
  const id = crypto.randomUUID();
  waiting.set(id, excerpt);
  await chrome.tabs.create({ url: `workbench.html#excerpt=${id}` });
}

function addMenuEntry(): void {
  chrome.contextMenus.removeAll(() =>
    chrome.contextMenus.create({
      id: MENU_ID,
      title: 'Open the selection in Verbatim JSON',
      contexts: ['selection'],
      // Not in the extension's own pages.
      documentUrlPatterns: ['*://*/*', 'file:///*', 'about:*', 'blob:*', 'data:*'],
    }),
  );
}

/** Opens selected text, a frame's JSON or a `data:` tab, from the context menu or the popup. */
export function startExcerpts(): void {
  chrome.runtime.onInstalled.addListener(addMenuEntry);
  // Incognito has a menu of its own, which goes with its last window.
  if (chrome.extension.inIncognitoContext) addMenuEntry();
  chrome.contextMenus.onClicked.addListener(({ menuItemId, frameId = 0, selectionText = '' }, tab) => {
    if (menuItemId !== MENU_ID) return;
    void readExcerpt({ kind: 'selection', tabId: tab?.id ?? chrome.tabs.TAB_ID_NONE, frameId })
      // The menu's own copy has lost its line breaks, but exists where no script may run, as in a PDF.
      .catch(() => selectionExcerpt(selectionText))
      .then(openInWorkbench);
  });

  serve(excerptChannel, ['ui'], {
    find: (_, tabId) => findExcerpts(tabId),
    open: async (_, source) => openInWorkbench(await readExcerpt(source)),
    take(_, id) {
      const excerpt = waiting.get(id) ?? null;
      waiting.delete(id);
      return excerpt;
    },
  });
}
