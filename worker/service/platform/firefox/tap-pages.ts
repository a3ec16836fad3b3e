import { withoutFragment } from '../../../../core/http/without-fragment';
import { BYTES_PORT, type FromTap } from '../../../../core/messages/firefox';
import type { Settings } from '../../../../core/settings/settings';
import { webRequest, type BlockingAnswer, type ResponseDetails } from './firefox-api';
import { treatmentOf, type Treatment } from './judge-response';
import { ResponseTap } from './response-tap';

const LOOK_EVERY_MS = 200;
/** After this long, no content script is coming. One that does come reads the page's text. */
const MOST_LOOKS = 50;

/** By tab, its latest response that no content script has claimed. */
const unclaimed = new Map<number, { requestId: string; url: string; tap: ResponseTap }>();

/** `view-source:` looks like any navigation, until the tab has it for its address. */
async function releaseUnlessClaimed(tabId: number, tap: ResponseTap): Promise<void> {
  for (let looks = 0; looks < MOST_LOOKS; looks++) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
    if (tap.isClaimed) return;
    if (!tap.isHolding && unclaimed.get(tabId)?.tap !== tap) return;
    const tab = tap.isHolding ? await chrome.tabs.get(tabId).catch(() => undefined) : undefined;
    if (tab?.url?.startsWith('view-source:')) break;
  }
  if (!tap.isClaimed) tap.release();
  if (unclaimed.get(tabId)?.tap === tap) unclaimed.delete(tabId);
}

function tapResponse({ tabId, requestId, url }: ResponseDetails, treatment: Treatment | undefined): void {
  const earlier = unclaimed.get(tabId);
  if (earlier?.requestId === requestId && earlier.url === withoutFragment(url))
    return earlier.tap.expect(treatment);
  if (!treatment) return;
  const tap = new ResponseTap(webRequest.filterResponseData(requestId), treatment);
  unclaimed.set(tabId, { requestId, url: withoutFragment(url), tap });
  void releaseUnlessClaimed(tabId, tap);
}

function serveClaim(port: chrome.runtime.Port): void {
  const { tab, frameId, url = '' } = port.sender ?? {};
  const tabId = tab?.id ?? chrome.tabs.TAB_ID_NONE;
  const tell = (message: FromTap): void => port.postMessage(message);
  const found = unclaimed.get(tabId);
  if (frameId !== 0 || found?.url !== withoutFragment(url))
    return tell({ type: 'verdict', verdict: 'untapped' });
  unclaimed.delete(tabId);
  port.onMessage.addListener(() => found.tap.sendRest());
  port.onDisconnect.addListener(() => found.tap.release());
  found.tap.claim(tell);
}

/** Takes the true bytes of each page that is JSON, or may be, and keeps them for its content script. */
export function tapPages(readSettings: () => Promise<Settings>): void {
  const onHeaders = async (details: ResponseDetails): Promise<BlockingAnswer> => {
    const { tabId, url, statusCode, responseHeaders = [] } = details;
    if (tabId < 0) return undefined;
    const headers = responseHeaders.map(({ name, value = '' }) => ({ name, value }));
    const treatment = treatmentOf(url, statusCode, headers, await readSettings());
    tapResponse(details, treatment);
    if (!treatment?.retypeAs) return undefined;
    const others = responseHeaders.filter(({ name }) => !/^content-type$/i.test(name));
    return { responseHeaders: [...others, { name: 'Content-Type', value: treatment.retypeAs }] };
  };
  webRequest.onHeadersReceived.addListener(
    onHeaders,
    { urls: ['http://*/*', 'https://*/*'], types: ['main_frame'] },
    ['blocking', 'responseHeaders'],
  );
  chrome.runtime.onConnect.addListener((port) => port.name === BYTES_PORT && serveClaim(port));
}
