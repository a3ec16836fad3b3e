// The second host: under a CSP sandbox the viewer runs in the page itself, as part of the content script.
import '../../ui/base';
import type { InPageHost, PageHandover } from '../../../core/messages/page';
import { runWorkersThrough } from '../../document/state/connection/open-document';
import { loadSettings } from '../../platform/settings';
import { linkToOffscreenWorker } from '../offscreen/offscreen-link';
import { PageViewer } from './page-viewer';

async function mountInPage(handover: PageHandover, host: HTMLElement, ended: AbortSignal): Promise<void> {
  if (ended.aborted) return;
  runWorkersThrough(linkToOffscreenWorker);
  const viewer = new PageViewer(handover);
  ended.addEventListener('abort', () => viewer.close(host));
  await loadSettings();
  document.documentElement.lang = 'en';
  host.className = 'page-host';
  if (!ended.aborted) viewer.show(host, 'page');
}

// The content script shares this global scope, which the page cannot see.
Object.assign(self, { mountInPage } satisfies InPageHost);
