import type { Header } from '../../../core/http/request';
import { statusReason } from '../../../core/http/status-reason';
import { reportedHeaders } from '../navigation/reported';

/** What the browser saw of a request, and `fetch` hides. */
export interface SeenHead {
  status: number;
  reason: string;
  headers: Header[];
  sentHeaders: Header[];
}

export interface RequestWatch {
  head: Promise<SeenHead>;
  /** The browser's error code. Never settles if all goes well. */
  error: Promise<string>;
}

/** Events reach the service worker apart from `fetch`'s own answer, and can trail it. */
const EVENT_LAG_MS = 3000;

export function soon<Value>(event: Promise<Value>): Promise<Value | undefined> {
  return Promise.race([event, new Promise<undefined>((resolve) => setTimeout(resolve, EVENT_LAG_MS))]);
}

/** Watches this extension's request to `url` until `signal` aborts. No listener is left to wake the service worker. */
export function watchRequest(
  url: string,
  where: Pick<chrome.webRequest.RequestFilter, 'types' | 'tabId'>,
  signal: AbortSignal,
): RequestWatch {
  const head = Promise.withResolvers<SeenHead>();
  const error = Promise.withResolvers<string>();
  let sentHeaders: Header[] = [];
  const isOurs = (details: { url: string; initiator?: string }): boolean =>
    details.url === url && details.initiator === location.origin;

  const onSent = (details: chrome.webRequest.OnSendHeadersDetails): void => {
    if (isOurs(details)) sentHeaders = reportedHeaders(details.requestHeaders);
  };
  const onHead = (details: chrome.webRequest.OnHeadersReceivedDetails): undefined => {
    if (!isOurs(details)) return;
    const { statusCode: status, statusLine, responseHeaders } = details;
    const headers = reportedHeaders(responseHeaders);
    head.resolve({ status, reason: statusReason(status, statusLine), headers, sentHeaders });
  };
  const onError = (details: chrome.webRequest.OnErrorOccurredDetails): void => {
    if (isOurs(details)) error.resolve(details.error);
  };

  const { onSendHeaders, onHeadersReceived, onBeforeRedirect, onErrorOccurred } = chrome.webRequest;
  const filter = { ...where, urls: ['<all_urls>'] };
  signal.throwIfAborted();
  onSendHeaders.addListener(onSent, filter, ['requestHeaders', 'extraHeaders']);
  onHeadersReceived.addListener(onHead, filter, ['responseHeaders', 'extraHeaders']);
  // The browser's own redirects, such as HSTS, have no response from a server.
  onBeforeRedirect.addListener(onHead, filter, ['responseHeaders']);
  onErrorOccurred.addListener(onError, filter);
  signal.addEventListener('abort', () => {
    onSendHeaders.removeListener(onSent);
    onHeadersReceived.removeListener(onHead);
    onBeforeRedirect.removeListener(onHead);
    onErrorOccurred.removeListener(onError);
  });
  return { head: head.promise, error: error.promise };
}
