// What travels on runtime ports in Firefox alone. There a port carries bytes and Blobs, but no stream.

/** Leads from a page's content script to the bytes of the response that made the page. */
export const BYTES_PORT = 'page-bytes';

/** `untapped`: the background has no bytes for this page. After `unsure`, another verdict comes. */
export type TapVerdict = 'json' | 'other' | 'unsure' | 'untapped';

export type FromTap =
  | { type: 'verdict'; verdict: TapVerdict }
  | { type: 'bytes'; bytes: ArrayBuffer }
  /** The text is large, so the page itself gets no more of it. */
  | { type: 'page-cut' }
  | { type: 'end' };

/** The first rows are on screen, so the rest no longer delays them. */
export type ToTap = 'rest';

/** Stands in for handing a message with a `sink` to a service worker. */
export const TRANSFER_PORT = 'transfer';

export type ToTransfer = { type: 'open'; message: object; hasSink: boolean } | { type: 'taken' };
export type FromTransfer = { type: 'bytes'; bytes: ArrayBuffer } | { type: 'end' };

/** Carries one `Loan`, which lasts until the port closes. */
export const LOAN_PORT = 'loan';

/** The background cannot fetch the blob URL of a frame, a container tab or a private window. */
export interface Loan {
  url: string;
  content: Blob;
}

/** A tab's `cookieStoreId` outside any container. */
export const DEFAULT_COOKIE_STORE = 'firefox-default';
export const PRIVATE_COOKIE_STORE = 'firefox-private';
