import { utf8ByteString } from '../../../../core/http/base64';
import { joinRepeated, type HeaderRule } from '../contract/header-rule';
import { webRequest, type BlockingAnswer, type RequestDetails, type ResponseDetails } from './firefox-api';

export function isOwnRequest({ originUrl }: { url: string; originUrl?: string }): boolean {
  return originUrl?.startsWith(`${location.origin}/`) ?? false;
}

/** Listens for exactly as long as `send` runs, and changes the one request that the rule names. */
export async function withHeaderRule<Result>(rule: HeaderRule, send: () => Promise<Result>): Promise<Result> {
  const { request, remove, hideFromResponse } = rule;
  const isMeant = (details: RequestDetails | ResponseDetails): boolean =>
    isOwnRequest(details) &&
    (request.kind === 'fetch' ? details.url.endsWith(request.mark) : details.url === request.url);
  // Firefox takes a value as bytes, one to a character.
  const set = joinRepeated(rule.set).map(({ name, value }) => ({ name, value: utf8ByteString(value) }));
  const replaced = [...remove, ...set.map(({ name }) => name.toLowerCase())];

  const onRequest = (details: RequestDetails): BlockingAnswer => {
    if (!isMeant(details)) return undefined;
    const kept = details.requestHeaders?.filter(({ name }) => !replaced.includes(name.toLowerCase()));
    return { requestHeaders: [...(kept ?? []), ...set] };
  };
  const onResponse = (details: ResponseDetails): BlockingAnswer => {
    if (!isMeant(details)) return undefined;
    const { responseHeaders = [] } = details;
    return { responseHeaders: responseHeaders.filter(({ name }) => name.toLowerCase() !== hideFromResponse) };
  };

  const filter: chrome.webRequest.RequestFilter =
    request.kind === 'fetch'
      ? { urls: ['<all_urls>'], types: ['xmlhttprequest'], tabId: chrome.tabs.TAB_ID_NONE }
      : { urls: ['<all_urls>'], types: ['websocket'], tabId: request.tabId };
  webRequest.onBeforeSendHeaders.addListener(onRequest, filter, ['blocking', 'requestHeaders']);
  webRequest.onHeadersReceived.addListener(onResponse, filter, ['blocking', 'responseHeaders']);
  try {
    // Adding a listener has no answer to wait for, but calls are carried out in order.
    await chrome.runtime.getPlatformInfo();
    return await send();
  } finally {
    webRequest.onBeforeSendHeaders.removeListener(onRequest);
    webRequest.onHeadersReceived.removeListener(onResponse);
  }
}
