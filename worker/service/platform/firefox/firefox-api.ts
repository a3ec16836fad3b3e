// What Firefox's extension API has beyond Chromium's, as far as it is used.

export interface StreamFilter {
  readonly status:
    | 'uninitialized'
    | 'transferringdata'
    | 'finishedtransferringdata'
    | 'suspended'
    | 'closed'
    | 'disconnected'
    | 'failed';
  ondata: ((event: { data: ArrayBuffer }) => void) | null;
  onstop: (() => void) | null;
  onerror: (() => void) | null;
  /** Passes bytes on to the page. */
  write(bytes: Uint8Array): void;
  suspend(): void;
  resume(): void;
  /** Ends the page's text here. */
  close(): void;
  /** Lets the rest go straight to the page. */
  disconnect(): void;
}

interface HeadersEvent<Details> {
  addListener(
    listener: (details: Details) => BlockingAnswer | Promise<BlockingAnswer>,
    filter: chrome.webRequest.RequestFilter,
    options: string[],
  ): void;
  removeListener(listener: (details: Details) => unknown): void;
}

export type BlockingAnswer = chrome.webRequest.BlockingResponse | undefined;
/** `originUrl` is the page that made the request. */
export type RequestDetails = chrome.webRequest.OnBeforeSendHeadersDetails & { originUrl?: string };
export type ResponseDetails = chrome.webRequest.OnHeadersReceivedDetails & { originUrl?: string };

declare const browser: {
  webRequest: {
    filterResponseData(requestId: string): StreamFilter;
    onBeforeSendHeaders: HeadersEvent<RequestDetails>;
    onHeadersReceived: HeadersEvent<ResponseDetails>;
  };
};

export const { webRequest } = browser;
