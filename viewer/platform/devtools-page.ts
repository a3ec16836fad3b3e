// For the hidden page that DevTools loads as it opens. It hears of calls long before the panel is first shown.
import type { BrowserContent, BrowserEntry } from '../../core/calls/browser-entry';
import type { CallLog, InspectedPage } from '../../core/calls/call-log';
import { webOriginOf } from '../../core/rules/origin';
import { isFirefox } from './browser';
import { LOG_EVENT, type PanelWindow } from './devtools';

type FinishedRequest = chrome.devtools.network.Request;

const READ_PAGE = '[performance.timeOrigin, location.href]';
const ASK_EVERY_MS = 50;
const PATIENCE_MS = 1000;

/** Chromium names the text's encoding to the callback. Firefox names the type there, and the encoding in the entry. */
function contentOf(request: FinishedRequest): Promise<BrowserContent | undefined> {
  return new Promise((resolve) =>
    request.getContent((text: string | null | undefined, encoding) => {
      const isBase64 = [encoding, request.response.content.encoding].includes('base64');
      resolve(chrome.runtime?.lastError || typeof text !== 'string' ? undefined : { text, isBase64 });
    }),
  );
}

/** `onNavigated` also fires when a script changes the URL, so the page is asked when it was loaded. */
function readPage(url?: string, askedAt = Date.now()): Promise<InspectedPage> {
  return new Promise((resolve) =>
    chrome.devtools.inspectedWindow.eval(READ_PAGE, (...[answer]) => {
      const [startedAt, href] = Array.isArray(answer) ? (answer as unknown[]) : [];
      // A page that is just starting cannot answer yet.
      if (!startedAt && Date.now() - askedAt < PATIENCE_MS)
        return void setTimeout(() => resolve(readPage(url, askedAt)), ASK_EVERY_MS);
      resolve({
        startedAt: typeof startedAt === 'number' ? startedAt : askedAt,
        origin: webOriginOf(url ?? String(href)),
      });
    }),
  );
}

const keyOf = ({ startedDateTime, time, request }: BrowserEntry): string =>
  `${startedDateTime} ${time} ${request.url}`;

/** Chromium lists calls that are under way too. Those have no time for receiving yet. */
const hasEnded = ({ response, timings }: BrowserEntry): boolean =>
  Boolean(response._error) || (response.status > 0 && Boolean(timings?.receive));

export function logInspectedTab(log: CallLog): void {
  const { network } = chrome.devtools;
  const follow = (url?: string): void => {
    const mark = log.mark();
    void readPage(url).then((page) => log.showPage(page, mark));
  };
  const add = (request: FinishedRequest): void => log.add(request, () => contentOf(request));
  network.onNavigated.addListener(follow);
  follow();

  // Calls that ended while this page was loading are only in the browser's own log. The two overlap.
  let heard: Set<string> | undefined = new Set();
  let caughtUp = new Set<string>();
  network.onRequestFinished.addListener((request) => {
    heard?.add(keyOf(request));
    if (!caughtUp.delete(keyOf(request))) add(request);
  });
  network.getHAR(({ entries }) => {
    const missed = (entries as FinishedRequest[]).filter(
      (entry) => hasEnded(entry) && !heard?.has(keyOf(entry)),
    );
    [heard, caughtUp] = [undefined, new Set(missed.map(keyOf))];
    missed.forEach(add);
  });
}

export function addPanel(log: CallLog): void {
  // In Firefox, the background learns from the address whose cookies the panel may send.
  const page = `/devtools-panel.html${isFirefox() ? `?tab=${chrome.devtools.inspectedWindow.tabId}` : ''}`;
  chrome.devtools.panels.create('JSON', '/icons/32.png', page, (panel) =>
    panel.onShown.addListener((shown: PanelWindow) => {
      shown.callLog = log;
      shown.dispatchEvent(new Event(LOG_EVENT));
    }),
  );
}
