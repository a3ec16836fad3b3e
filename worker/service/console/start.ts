import { consoleChannel } from '../../../core/messages/console';
import { serve } from '../messaging/serve';

/** The two scripts are injected only once a document is shown, so no other page pays for them. */
export function startConsole(): void {
  serve(consoleChannel, ['ui', 'content'], {
    async install({ tab, origin }) {
      if (tab?.id === undefined) throw new Error('Only a tab has a console.');
      const injection = { target: { tabId: tab.id }, injectImmediately: true };
      await chrome.scripting.executeScript({ ...injection, files: ['console-text.js'] });
      // The viewer is part of the page only under a CSP sandbox, where the page's own world runs no script at all.
      const world = origin === location.origin ? 'MAIN' : 'ISOLATED';
      await chrome.scripting.executeScript({ ...injection, files: ['console-value.js'], world });
    },
  });
}
