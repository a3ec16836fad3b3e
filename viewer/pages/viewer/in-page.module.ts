// The second host: under a CSP sandbox the viewer runs in the page itself, as part of the content script.
import '../../ui/base';
import type { InPageHost, PageHandover } from '../../../core/messages/page';
import { runWorkersThrough } from '../../document/state/connection/open-document';
import { loadSettings } from '../../platform/settings';
import { linkToOffscreenWorker } from '../offscreen/offscreen-link';
import { PageViewer } from './page-viewer';

function whenBodyExists(): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(look);
    function look(): void {
      if (!document.body) return;
      observer.disconnect();
      resolve();
    }
    observer.observe(document.documentElement, { childList: true });
    look();
  });
}

async function mountInPage(handover: PageHandover): Promise<void> {
  runWorkersThrough(linkToOffscreenWorker);
  const viewer = new PageViewer(handover);
  await Promise.all([loadSettings(), whenBodyExists()]);
  document.documentElement.lang = 'en';
  viewer.show(document.body.appendChild(document.createElement('div')), 'page');
}

// The content script shares this global scope, which the page cannot see.
Object.assign(self, { mountInPage } satisfies InPageHost);
