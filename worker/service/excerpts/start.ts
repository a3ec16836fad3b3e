import { excerptChannel, type Excerpt } from '../../../core/messages/excerpts';
import { onInstalled } from '../install/on-installed';
import { openBeside } from '../messaging/open-beside';
import type { Sender } from '../messaging/sender-role';
import { serve } from '../messaging/serve';
import { platform } from '../platform/current';
import { findExcerpts, readExcerpt, selectionExcerpt } from './read-excerpts';

const SELECTION_ENTRY: chrome.contextMenus.CreateProperties = {
  id: 'open-selection',
  title: 'Open the selection in Verbatim JSON',
  contexts: ['selection'],
  // Not in the extension's own pages.
  documentUrlPatterns: ['*://*/*', 'file:///*', 'about:*', 'blob:*', 'data:*'],
};
/** No script may enter a `data:` tab, and only the menu is told its address, which holds its text. */
const DATA_ENTRY: chrome.contextMenus.CreateProperties = {
  id: 'open-data-url',
  title: 'Open in Verbatim JSON',
  contexts: ['page'],
  documentUrlPatterns: ['data:*'],
};

/** Only in memory: the new tab asks within moments. */
const waiting = new Map<string, Excerpt>();

async function openInWorkbench(sender: Sender, excerpt: Excerpt): Promise<void> {
  const id = crypto.randomUUID();
  waiting.set(id, excerpt);
  await openBeside(sender, `workbench.html#excerpt=${id}`);
}

function addMenuEntries(): void {
  chrome.contextMenus.removeAll(() => {
    for (const entry of [SELECTION_ENTRY, DATA_ENTRY]) chrome.contextMenus.create(entry);
  });
}

/** Opens selected text, a frame's JSON or a `data:` tab, from the context menu or the popup. */
export function startExcerpts(): void {
  onInstalled(addMenuEntries);
  // Incognito has a menu of its own, which goes with its last window.
  if (chrome.extension.inIncognitoContext) addMenuEntries();
  chrome.contextMenus.onClicked.addListener((info, tab) => {
    const { menuItemId, frameId = 0, selectionText = '', pageUrl = '', frameUrl = pageUrl } = info;
    const open = async (excerpt: Excerpt): Promise<void> =>
      openInWorkbench({ compartment: await platform.compartmentOf({ tab }) }, excerpt);
    if (menuItemId === DATA_ENTRY.id && frameUrl.startsWith('data:'))
      void open({ title: 'data: URL', name: 'data.json', dataUrl: frameUrl });
    if (menuItemId !== SELECTION_ENTRY.id) return;
    void readExcerpt({ kind: 'selection', tabId: tab?.id ?? chrome.tabs.TAB_ID_NONE, frameId })
      // The menu's own copy has lost its line breaks, but exists where no script may run, as in a PDF.
      .catch(() => selectionExcerpt(selectionText))
      .then(open);
  });

  serve(excerptChannel, ['ui'], {
    find: (_, tabId) => findExcerpts(tabId),
    open: async (sender, source) => openInWorkbench(sender, await readExcerpt(source)),
    take(_, id) {
      const excerpt = waiting.get(id) ?? null;
      waiting.delete(id);
      return excerpt;
    },
  });
}
