import type { Header } from '../../../core/http/request';
import { statusReason } from '../../../core/http/status-reason';
import { reportedHeaders } from '../navigation/reported';
import { platform } from '../platform/current';

/** What the browser saw of a request, and `fetch` hides. */
export interface SeenHead {
  status: number;
  reason: string;
  headers: Header[];
  sentHeaders: Header[];
}

export interface RequestWatch {
  /** The request's headers have gone out. */
  sent: Promise<void>;
  head: Promise<SeenHead>;
  /** After a 401 the browser may try a stored login, and reports the answer to that apart from the first. */
  lastHead: Promise<SeenHead>;
  /** The browser's error code. Never settles if all goes well. */
  error: Promise<string>;
}

type HeadEvent = chrome.webRequest.OnHeadersReceivedDetails;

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
  const sent = Promise.withResolvers<void>();
  const head = Promise.withResolvers<SeenHead>();
  const lastHead = Promise.withResolvers<SeenHead>();
  const error = Promise.withResolvers<string>();
  let sentHeaders: Header[] = [];
  const isOurs = (details: { url: string; initiator?: string }): boolean =>
    details.url === url && platform.isOwnRequest(details);

  const onSent = (details: chrome.webRequest.OnSendHeadersDetails): void => {
    if (!isOurs(details)) return;
    sentHeaders = reportedHeaders(details.requestHeaders);
    sent.resolve();
  };
  const seen = ({ statusCode: status, statusLine, responseHeaders }: HeadEvent): SeenHead => ({
    status,
    reason: statusReason(status, statusLine),
    headers: reportedHeaders(responseHeaders),
    sentHeaders,
  });
  const onHead = (details: HeadEvent): undefined => {
    if (isOurs(details)) head.resolve(seen(details));
  };
  const onLastHead = (details: HeadEvent): void => {
    // The browser's own redirects, such as HSTS, have no response from a server, so this is their first too.
    onHead(details);
    // A WebSocket's response "starts" with the 401, and again with the answer to the login.
    const mayGoOn = details.type === 'websocket' && details.statusCode === 401;
    if (isOurs(details) && !mayGoOn) lastHead.resolve(seen(details));
  };
  const onError = (details: chrome.webRequest.OnErrorOccurredDetails): void => {
    if (isOurs(details)) error.resolve(details.error);
  };

  const { onSendHeaders, onHeadersReceived, onBeforeRedirect, onResponseStarted, onErrorOccurred } =
    chrome.webRequest;
  const filter = { ...where, urls: ['<all_urls>'] };
  signal.throwIfAborted();
  onSendHeaders.addListener(onSent, filter, ['requestHeaders', ...platform.allHeaders]);
  onHeadersReceived.addListener(onHead, filter, ['responseHeaders', ...platform.allHeaders]);
  onBeforeRedirect.addListener(onLastHead, filter, ['responseHeaders', ...platform.allHeaders]);
  onResponseStarted.addListener(onLastHead, filter, ['responseHeaders', ...platform.allHeaders]);
  onErrorOccurred.addListener(onError, filter);
  signal.addEventListener('abort', () => {
    onSendHeaders.removeListener(onSent);
    onHeadersReceived.removeListener(onHead);
    onBeforeRedirect.removeListener(onLastHead);
    onResponseStarted.removeListener(onLastHead);
    onErrorOccurred.removeListener(onError);
  });
  return { sent: sent.promise, head: head.promise, lastHead: lastHead.promise, error: error.promise };
}
